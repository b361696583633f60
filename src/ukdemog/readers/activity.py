"""Hospital activity by provider and area of residence: the user's own, or OHID's catchments."""

import re
from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from ukdemog.readers.boundary import (
    InputFile,
    InputFolder,
    Layout,
    Table,
    activity_counts,
    frames,
    labels,
)
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.separately import read_separately
from ukdemog.readers.boundary.text import identifier, is_missing_label
from ukdemog.readers.catalogue import INPUTS, MSOA_HEADING, OHID_NAME

_LAYOUT = Layout(
    {
        "provider_code": [],
        "area_code": [r"lsoa(\d\d)?_?(cd|code)?", MSOA_HEADING, "msoa"],
        "activity": [],
    },
    optional={"sex": [], "age": []},
    is_typed=True,
)
_OHID = Layout(
    {
        "provider_code": ["trust_?code"],
        "area_code": [MSOA_HEADING, r"msoa(\d\d)?"],
        "activity": ["patients_?admitted", "patients"],
        "catchment_year": ["catchmentyear"],
    },
    {"admission_type": ["admissiontype"]},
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
    files = INPUTS["activity"].files(folder)
    if not files:
        return SCHEMA.empty_table()
    own = [file for file in files if OHID_NAME not in file.stem]
    file = folder.single(own or files, INPUTS["activity"].description)
    for other in set(files) - set(own or files):
        folder.inform(f"{other.path}: skipped, as {file.path} gives your own activity.")
    # Only OHID's workbook is slow enough to be worth keeping.
    if file.suffix == ".ods":
        [table] = read_separately(folder, _read_activity_table, [[file]])
    else:
        table = _read_activity_table(folder, [file])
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


def _read_activity_table(folder: InputFolder, files: Sequence[InputFile]) -> Table:
    [file] = files
    sheets = folder.sheets(file)
    sheets = sheets_named(file, sheets, "^all_admissions$") or sheets
    rows = (list(map(identifier, row)) for sheet in sheets for row in sheet.head())
    if not any(_OHID.matches("catchment_year", row) for row in rows):
        return folder.table(file, _LAYOUT, sheets)
    table = folder.table(file, _OHID, sheets)
    if "admission_type" in table:
        kinds = table.labels("admission_type", identifier)
        is_all = np.array([kind.startswith("all") for kind in kinds])
        if not is_all.any():
            table.refuse(~is_all, "admission_type", "is only a part: use the sheet All_admissions")
        table = table.where(is_all)
    years = table.values("catchment_year", labels.parse_financial_year, int)
    return table.where(years == years.max())


def _parse_area(text: str) -> str | None:
    if is_missing_label(text):
        return None
    code = labels.parse_code(text)
    parts = re.split(r" ?(?:[,;/&+]|\bAND\b| ) ?", code)
    is_pooled = all(re.fullmatch(r"[A-Z]\d{8}", part) for part in parts)
    return ", ".join(sorted(set(parts))) if is_pooled else code
