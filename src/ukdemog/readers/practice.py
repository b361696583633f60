"""Users' scenarios of how practice will change, on top of demography."""

import re

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.numbers import DecimalMark, parse_number
from ukdemog.readers.boundary.periods import year_span
from ukdemog.readers.boundary.text import fold, identifier, tidy
from ukdemog.readers.boundary.usual_names import PERCENT
from ukdemog.readers.catalogue import INPUTS

_BUILT_IN = ("unchanged", "past_trend")
_HOSPITAL_MEASURE = (
    "(emergency_)?admissions|day_cases|episodes|(maternity_)?(bed_days|beds_(open|occupied|needed))"
)
_LARGEST_CHANGE, _LARGEST_BARE_CHANGE = 0.5, 0.1
_PER_CENT = "(pct|pc|per_?cent(age)?)"
_LAYOUT = Layout(
    {
        "scenario": ["practice"],
        "measure": ["activity_type", "activity"],
        "yearly_change": [
            rf"({_PER_CENT}_)?{name}(_(in_)?{_PER_CENT})?"
            for name in ("yearly_change", "annual_change", "change_(per|a)_year", "change")
        ],
    },
    {"provider_code": [], "from_year": [], "to_year": []},
    is_typed=True,
)
SCHEMA = pa.schema(
    {"scenario": pa.string(), "measure": pa.string(), "yearly_change": pa.float64()}
    | {"provider_code": pa.string(), "from_year": pa.int32(), "to_year": pa.int32()}
    | {"place": pa.string(), "row": pa.int32()}
)


def read_practice(folder: InputFolder) -> pa.Table:
    """One row for each rule; null in a column that the rule does not restrict."""
    file = INPUTS["practice"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT, may_be_empty=True)
    table.refuse_labels(
        "scenario", lambda name: identifier(name) in _BUILT_IN, "is built in: choose another name"
    )
    frame = table.frame(
        scenario=table.names_in_any_case("scenario"),
        measure=table.labels("measure", _parse_measure),
        yearly_change=_changes(folder, table),
        provider_code=None,
    )
    frame["from_year"], frame["to_year"] = year_span(table, "from_year", "to_year")
    if "provider_code" in table:
        table.refuse_codes_turned_to_numbers("provider_code")
        frame["provider_code"] = table.labels("provider_code", labels.parse_code, required=False)
    key = ["scenario", "measure", "provider_code", "from_year", "to_year"]
    return frames.to_arrow([frames.drop_duplicates(frame, key, folder.warn)], SCHEMA)


def _parse_measure(text: str) -> str:
    return identifier(text) if re.fullmatch(_HOSPITAL_MEASURE, identifier(text)) else tidy(text)


def _changes(folder: InputFolder, table: Table) -> NDArray[np.float64]:
    texts, cells = table.column("yearly_change").distinct()
    has_sign = np.array([fold(text).endswith("%") for text in texts], bool)[cells]
    changes = np.zeros(len(table))
    changes[has_sign] = table.where(has_sign).values("yearly_change", _parse_percent, float)
    changes[~has_sign] = _bare_changes(folder, table.where(~has_sign))
    table.refuse(
        ~(abs(changes) <= _LARGEST_CHANGE),
        "yearly_change",
        f"is not a change of up to {_LARGEST_CHANGE:.0%} a year",
    )
    return changes


def _bare_changes(folder: InputFolder, table: Table) -> NDArray[np.float64]:
    """Fractions, unless the heading says per cent."""
    numbers = table.numbers("yearly_change", minimum=None)
    header = table.headers[table.positions["yearly_change"]]
    unclear = "could be a percentage or a fraction. Write it as text with a % sign, such as -1%"
    if "%" not in fold(header) and not re.fullmatch(PERCENT, identifier(header)):
        table.refuse(abs(numbers) > _LARGEST_BARE_CHANGE, "yearly_change", unclear)
        return numbers
    if table.delimiter is None and (abs(numbers) <= _LARGEST_CHANGE).all():
        # A workbook stores a cell that shows -1% as -0.01.
        table.refuse(numbers != 0, "yearly_change", unclear)
    for number in numbers[(numbers != 0) & (abs(numbers) < _LARGEST_BARE_CHANGE)][:1]:
        folder.warn(
            f"{table.place}: column '{header}' is in per cent, so {number:g} is {number:g}% a "
            f"year, not {100 * number:g}%. Write the % sign in each cell to be sure."
        )
    return numbers / 100


def _parse_percent(text: str) -> float:
    # No yearly change reaches a thousand per cent, so a comma is a decimal mark.
    return parse_number(fold(text).removesuffix("%").replace(",", "."), DecimalMark.POINT) / 100
