"""Hospital activity by provider and district of residence."""

import re

import numpy as np
import pyarrow as pa

from ukdemog.readers.boundary import InputFolder, Layout, activity_counts, frames, labels
from ukdemog.readers.boundary.text import is_missing_label
from ukdemog.readers.catalogue import INPUTS

_LAYOUT = Layout(
    {"provider_code": [], "area_code": [r"lsoa(\d\d)?_?(cd|code)?"], "activity": []},
    optional={"sex": [], "age": []},
    is_typed=True,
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


def read_activity(
    folder: InputFolder, suppressed_count: float = activity_counts.DEFAULT_SUPPRESSED_COUNT
) -> pa.Table:
    """Sex and ages are null where the file gives none, and `unknown` or -1 where a row does not.

    A blank area is `UNKNOWN`. Districts that are published as one are `E09000001, E09000012`.
    """
    file = INPUTS["activity"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT)
    for name in ("provider_code", "area_code"):
        table.refuse_labels(name, labels.is_total, "is a total, and would count twice: remove it")
    table.refuse_codes_turned_to_numbers("provider_code")
    areas = table.labels("area_code", _parse_area, required=False)
    [activity] = activity_counts.counts(folder, table, ["activity"], suppressed_count)
    frame = table.frame(
        provider_code=table.names_in_any_case("provider_code"),
        area_code=np.where(areas.isna(), "UNKNOWN", areas),
        activity=activity,
    ).join(activity_counts.sexes_and_ages(folder, table, activity))
    key = ["provider_code", "area_code", "sex", "age_from", "unknown_as"]
    activity_counts.refuse_finer_rows(table, frame[key], "provider and residents")
    return frames.to_arrow([frames.drop_duplicates(frame, key, folder.warn)], SCHEMA)


def _parse_area(text: str) -> str | None:
    if is_missing_label(text):
        return None
    code = labels.parse_code(text)
    parts = re.split(r" ?(?:[,;/&+]|\bAND\b| ) ?", code)
    is_pooled = all(re.fullmatch(r"[A-Z]\d{8}", part) for part in parts)
    return ", ".join(sorted(set(parts))) if is_pooled else code
