"""Users' scenarios of how practice will change, on top of demography."""

import re
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.numbers import DecimalMark, parse_number
from ukdemog.readers.boundary.periods import year_span
from ukdemog.readers.boundary.text import fold, identifier, tidy
from ukdemog.readers.boundary.usual_names import PERCENT
from ukdemog.readers.catalogue import INPUTS

_BUILT_IN = ("unchanged", "past_trend")
_HOSPITAL_MEASURE = (
    "((emergency|planned)_)?admissions|(emergency|planned|length_of)_stay|day_cases|episodes"
    "|(maternity_)?(bed_days|beds_(open|occupied|needed))"
)
_PER_CENT = "(pct|pc|per_?cent(age)?)"


class _Kind(NamedTuple):
    """A column of changes, and the sizes that are believed in it."""

    column: str
    headings: tuple[str, ...]
    least: float
    most: float
    most_bare: float
    span: str


_YEARLY = _Kind(
    "yearly_change", ("yearly_change", "annual_change", "change_(per|a)_year"), -0.5, 0.5, 0.1,
    "up to 50% a year",
)  # fmt: skip
_TOTAL = _Kind("change", ("change", "total_change"), -0.99, 10, 0.99, "-99% to +1000%")
_LOOKS_YEARLY = 0.03
_LONGEST_RELATIVE_STAY = 5
_STREAM = "(emergency|planned)_admissions|emergency|emergencies"
_LAYOUT = Layout(
    {"scenario": ["practice"], "measure": ["activity_type", "activity"]},
    {
        kind.column: [rf"({_PER_CENT}_)?{name}(_(in_)?{_PER_CENT})?" for name in kind.headings]
        for kind in (_YEARLY, _TOTAL)
    }
    | {"provider_code": [], "from_year": [], "to_year": [], "relative_stay": []},
    is_typed=True,
)
SCHEMA = pa.schema(
    {"scenario": pa.string(), "measure": pa.string(), "yearly_change": pa.float64()}
    | {"provider_code": pa.string(), "from_year": pa.int32(), "to_year": pa.int32()}
    | {"place": pa.string(), "row": pa.int32()}
    | {"change": pa.float64(), "relative_stay": pa.float64()}
)


def read_practice(folder: InputFolder) -> pa.Table:
    """One row for each rule; null in a column that the rule does not restrict."""
    file = INPUTS["practice"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT, may_be_empty=True)
    if not (columns := [kind.column for kind in (_YEARLY, _TOTAL) if kind.column in table]):
        raise InputError(f"{table.place}: missing column: yearly_change, or change for a total.")
    table.refuse_labels(
        "scenario", lambda name: identifier(name) in _BUILT_IN, "is built in: choose another name"
    )
    frame = table.frame(
        scenario=table.names_in_any_case("scenario"),
        measure=table.labels("measure", _parse_measure),
        yearly_change=_changes(folder, table, _YEARLY),
        change=_changes(folder, table, _TOTAL),
        relative_stay=np.nan,
        provider_code=None,
    )
    frame["from_year"], frame["to_year"] = year_span(table, "from_year", "to_year")
    given = frame[["yearly_change", "change"]].notna().sum(axis=1).to_numpy()
    table.refuse(given == 0, columns[0], "is a missing value, and one is needed")
    table.refuse(given == 2, columns[0], "is given with a total change: keep one of the two")
    if "yearly_change" not in table:
        _warn_if_yearly_was_meant(folder, table, frame)
    if "relative_stay" in table:
        frame["relative_stay"] = _relative_stays(table, frame)
    if "provider_code" in table:
        table.refuse_codes_turned_to_numbers("provider_code")
        frame["provider_code"] = table.labels("provider_code", labels.parse_code, required=False)
    key = ["scenario", "measure", "provider_code", "from_year", "to_year"]
    return frames.to_arrow([frames.drop_duplicates(frame, key, folder.warn)], SCHEMA)


def _parse_measure(text: str) -> str:
    return identifier(text) if re.fullmatch(_HOSPITAL_MEASURE, identifier(text)) else tidy(text)


def _changes(folder: InputFolder, table: Table, kind: _Kind) -> NDArray[np.float64]:
    """NaN where a row has none of this kind."""
    changes = np.full(len(table), np.nan)
    if kind.column not in table:
        return changes
    has_sign, is_bare = _with_and_without_sign(table, kind.column)
    changes[has_sign] = table.where(has_sign).values(kind.column, _parse_percent, float)
    changes[is_bare] = _bare_changes(folder, table.where(is_bare), kind)
    is_believed = (changes >= kind.least) & (changes <= kind.most)
    table.refuse(
        (has_sign | is_bare) & ~is_believed, kind.column, f"is not a change of {kind.span}"
    )
    return changes


def _with_and_without_sign(table: Table, name: str) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    texts, cells = table.column(name).distinct()
    has_sign = np.array([fold(text).endswith("%") for text in texts], bool)[cells]
    return has_sign, ~has_sign & ~table.column(name).blanks()


def _bare_changes(folder: InputFolder, table: Table, kind: _Kind) -> NDArray[np.float64]:
    """Fractions, unless the heading says per cent."""
    numbers = table.numbers(kind.column, minimum=None)
    header = table.headers[table.positions[kind.column]]
    unclear = "could be a percentage or a fraction. Write it as text with a % sign, such as -1%"
    if "%" not in fold(header) and not re.fullmatch(PERCENT, identifier(header)):
        table.refuse(abs(numbers) > kind.most_bare, kind.column, unclear)
        return numbers
    if table.delimiter is None and (abs(numbers) <= -kind.least).all():
        # A workbook stores a cell that shows -1% as -0.01.
        table.refuse(numbers != 0, kind.column, unclear)
    for number in numbers[(numbers != 0) & (abs(numbers) < kind.most_bare)][:1]:
        folder.warn(
            f"{table.place}: column '{header}' is in per cent, so {number:g} is {number:g}%"
            f"{' a year' * (kind is _YEARLY)}, not {100 * number:g}%. Write the % sign in each "
            "cell to be sure."
        )
    return numbers / 100


def _warn_if_yearly_was_meant(folder: InputFolder, table: Table, rules: pd.DataFrame) -> None:
    is_small = rules["change"].abs().between(0, _LOOKS_YEARLY, inclusive="right")
    for change in rules["change"][is_small & (rules["from_year"] != rules["to_year"])].head(1):
        folder.warn(
            f"{table.place}: a change of {100 * change:g}% is a total, which is reached and then "
            "held. If it is for each year, head the column yearly_change."
        )


def _relative_stays(table: Table, rules: pd.DataFrame) -> NDArray[np.float64]:
    stays = np.full(len(table), np.nan)
    has_sign, is_bare = _with_and_without_sign(table, "relative_stay")
    stays[has_sign] = table.where(has_sign).values("relative_stay", _parse_percent, float)
    stays[is_bare] = table.where(is_bare).numbers("relative_stay")
    table.refuse(
        (stays < 0) | (stays > _LONGEST_RELATIVE_STAY),
        "relative_stay",
        "is not a share of the mean stay, such as 0.5 or 50%",
    )
    is_stream = [bool(re.fullmatch(_STREAM, identifier(name))) for name in rules["measure"]]
    table.refuse(
        ~np.isnan(stays) & (stays != 1) & ~np.array(is_stream, bool),
        "relative_stay",
        "applies only to emergency_admissions and planned_admissions",
    )
    changes = rules["change"].fillna(rules["yearly_change"]).to_numpy()
    table.refuse(stays * changes <= -1, "relative_stay", "would take out more beds than there are")
    return stays


def _parse_percent(text: str) -> float:
    # No change passes a thousand per cent, so a comma is a decimal mark.
    return parse_number(fold(text).removesuffix("%").replace(",", "."), DecimalMark.POINT) / 100
