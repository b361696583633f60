"""Hospital activity by provider and district of residence."""

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, labels, sex_coding
from ukdemog.readers.boundary.bands import refuse_overlapping_bands
from ukdemog.readers.boundary.text import is_missing_label
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.snpp import TOP_AGE

_LAYOUT = Layout(
    {"provider_code": [], "area_code": [], "activity": []},
    optional={"sex": [], "age": ["age_group", "age_band"]},
)
SCHEMA = pa.schema(
    {
        "provider_code": pa.string(),
        "area_code": pa.string(),
        "sex": pa.string(),
        "age_from": pa.int32(),
        "age_to": pa.int32(),
        "activity": pa.float64(),
    }
)


def read_activity(folder: InputFolder) -> pa.Table:
    """Sex and ages are null where the file has no such column; a blank area is `UNKNOWN`."""
    file = INPUTS["activity"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT)
    for name in ("provider_code", "area_code"):
        table.refuse_labels(name, labels.is_total, "is a total, and would count twice: remove it")
    table.refuse_codes_turned_to_numbers("provider_code")
    areas = table.labels("area_code", _parse_area, required=False)
    frame = table.frame(
        provider_code=table.names_in_any_case("provider_code"),
        area_code=np.where(areas.isna(), "UNKNOWN", areas),
        sex=sex_coding.unchecked_sexes(folder, table) if "sex" in table else None,
        age_from=None,
        age_to=None,
        activity=table.numbers("activity"),
    )
    if "age" in table:
        low, high = table.age_ranges()
        if high.max() == TOP_AGE:  # By ONS's convention, a table that stops at 90 means 90+.
            high = np.where(low == TOP_AGE, labels.OPEN_ENDED, high)
        refuse_overlapping_bands(table, low, high)
        frame["age_from"], frame["age_to"] = low, high
    key = ["provider_code", "area_code", "sex", "age_from"]
    _refuse_finer_rows(table, frame[key])
    return frames.to_arrow([frames.drop_duplicates(frame, key, folder.warn)], SCHEMA)


def _refuse_finer_rows(table: Table, keys: pd.DataFrame) -> None:
    """Rows for each admission or year can have equal counts, and must not pass as duplicates."""
    repeats = keys.duplicated().to_numpy()
    if not repeats.any():
        return
    for position in sorted(set(range(len(table.headers))) - set(table.positions.values())):
        cells = table.column(position).distinct()[1]
        table.refuse(
            repeats & ~keys.assign(other=cells).duplicated().to_numpy(),
            position,
            "sets this row apart from an earlier one for the same provider and residents. Sum the "
            "activity over this column, or keep one of its values",
        )


def _parse_area(text: str) -> str | None:
    return None if is_missing_label(text) else labels.parse_code(text)
