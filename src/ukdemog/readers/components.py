"""Table MYE3 of ONS's yearly workbooks: each district's births, deaths and migration."""

import re
from itertools import groupby

import pandas as pd
import pyarrow as pa

from ukdemog.readers.boundary import InputFile, InputFolder, Layout, frames, labels
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.estimates.districts import district_rows
from ukdemog.readers.estimates.yearly import COMPONENTS_SHEET, components_sheets, year_of
from ukdemog.readers.mye import CODE_HEADINGS

_FLOWS = ("internal_migration", "international_migration")
_LAYOUT = Layout(
    {"area_code": CODE_HEADINGS, "births": [], "deaths": []},
    {flow: [f"{flow}_net"] for flow in _FLOWS},
)
_KEY = ["area_code", "year", "component"]
SCHEMA = pa.schema(
    {
        "source": pa.string(),
        "area_code": pa.string(),
        "year": pa.int32(),
        "component": pa.string(),
        "people": pa.float64(),
    }
)


def read_components(folder: InputFolder) -> pa.Table:
    """Totals for the year to each mid-year. Migration is net. Files may overlap."""
    parts = []
    for file in INPUTS["components"].files(folder):
        if not (file.suffix.startswith((".xls", ".ods")) or re.search(COMPONENTS_SHEET, file.stem)):
            continue
        named = components_sheets(file, folder.sheets(file))
        # A text file has a sheet for each way to read it, and they share its name.
        for _, sheets in groupby(named, lambda sheet: sheet.name):
            parts.append(_read_sheet(folder, file, list(sheets)))
    return frames.to_arrow([part for part in parts if part is not None], SCHEMA)


def _read_sheet(folder: InputFolder, file: InputFile, sheets: list[Sheet]) -> pd.DataFrame | None:
    table = folder.table(file, _LAYOUT, sheets, has_untidy_margins=True)
    if any(name.startswith("census") for name in table.names):
        folder.inform(f"{table.place}: skipped, as it covers only the months since the census.")
        return None
    table = district_rows(table)
    figures = {name: table.numbers(name) for name in ("births", "deaths")}
    figures |= {flow: table.numbers(flow, None, required=False) for flow in _FLOWS if flow in table}
    rows = table.frame(
        source=file.path,
        area_code=table.labels("area_code", labels.parse_gss_code),
        year=year_of(table, file),
    )
    long = [rows.assign(component=name, people=people) for name, people in figures.items()]
    frame = pd.concat(long, ignore_index=True).dropna(subset="people")
    return frames.drop_duplicates(frame, _KEY, folder.warn)
