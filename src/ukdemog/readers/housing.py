"""ONS's household projections, and the stock of dwellings."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.bands import require_every_age
from ukdemog.readers.boundary.cells import Column
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.layout import header_year
from ukdemog.readers.boundary.periods import parse_closing_year
from ukdemog.readers.boundary.text import fold
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.geography import DISTRICT_CODE
from ukdemog.readers.plans import PLANS_SCHEMA, read_planned_homes

__all__ = ["PLANS_SCHEMA", "read_dwellings", "read_households", "read_planned_homes"]

_HOUSEHOLDS = Layout({"area_code": []}, least_columns=4)
_DWELLINGS = Layout(
    {"area_code": ["new_ons_code", "(la|ons|district|geography)_code", *DISTRICT_CODE]},
    {"year": ["date"], "dwellings": ["homes|stock|dwelling_stock"]},
    least_columns=3,
)
_YOUNGEST_HEAD = 16
_AREA_YEAR = {"area_code": pa.string(), "year": pa.int32()}

HOUSEHOLDS_SCHEMA = pa.schema(
    _AREA_YEAR | {"age_from": pa.int32(), "age_to": pa.int32(), "households": pa.float64()}
)
DWELLINGS_SCHEMA = pa.schema(_AREA_YEAR | {"dwellings": pa.float64(), "place": pa.string()})


def read_households(folder: InputFolder) -> pa.Table:
    """Table 414: districts' households by age of head, in the first and last years.

    Of several editions, the latest is read.
    """
    found = {file: _households(folder, file) for file in INPUTS["households"].files(folder)}
    if not found:
        return HOUSEHOLDS_SCHEMA.empty_table()
    bases = {file: frame["year"].min() for file, frame in found.items()}
    latest = [file for file, base in bases.items() if base == max(bases.values())]
    chosen = folder.single(latest, INPUTS["households"].description)
    for file in found:
        if file not in latest:
            folder.inform(f"{file.path}: skipped, as {chosen.path} is {bases[chosen]}-based.")
    return frames.to_arrow([found[chosen]], HOUSEHOLDS_SCHEMA)


def _households(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    sheets = folder.sheets(file)
    by_age = sheets_named(file, sheets, r"(^|_)414($|_)")
    other_layout = InputError(
        f"{file.path}: has no table 414, of households by age in two years under headings such as "
        "'Year 2018: 25-34 years'. Only the 2018-based and 2022-based layouts are known. Without "
        "this file, England's rates are used."
    )
    if not by_age and len({sheet.name for sheet in sheets}) > 1:
        raise other_layout
    table = _districts(folder.table(file, _HOUSEHOLDS, by_age or sheets))
    columns = _years_and_ages(table)
    years = {year for year, _ in columns}
    bands = {band for _, band in columns}
    if len(years) != 2 or len(columns) != 2 * len(bands):
        raise other_layout
    require_every_age(table.place, bands)
    codes = table.labels("area_code", labels.parse_gss_code)
    found = [
        table.frame(
            area_code=codes,
            year=year,
            age_from=max(band.low, _YOUNGEST_HEAD),
            age_to=band.high,
            households=table.numbers(position),
        )
        for (year, band), position in columns.items()
    ]
    return frames.drop_duplicates(frames.stack(found), [*_AREA_YEAR, "age_from"], folder.warn)


def read_dwellings(folder: InputFolder) -> pa.Table:
    """The one series that runs latest, since two count dwellings differently."""
    found = {file.path: _series(folder, file) for file in INPUTS["dwellings"].files(folder)}
    if not found:
        return DWELLINGS_SCHEMA.empty_table()
    ends = {path: series["year"].max() for path, series in found.items()}
    chosen = max(ends, key=ends.__getitem__)
    figures = {path: series[[*_AREA_YEAR, "dwellings"]] for path, series in found.items()}
    for path in sorted(set(found) - {chosen}):
        if ends[path] == ends[chosen] and not figures[path].equals(figures[chosen]):
            raise InputError(f"{chosen}, {path}: both give dwellings to {ends[path]}. Keep one.")
        folder.inform(f"{path}: skipped, as {chosen} gives dwellings to {ends[chosen]}.")
    return frames.to_arrow([found[chosen]], DWELLINGS_SCHEMA)


def _districts(table: Table) -> Table:
    """Higher areas, headings and districts too old to have a code stand among the rows."""
    codes = table.labels("area_code", labels.parse_code, required=False)
    is_district = np.array([isinstance(c, str) and labels.is_district(c) for c in codes], bool)
    if not is_district.any():
        raise InputError(f"{table.place}: has no district's code, such as E06000023.")
    return table.where(is_district)


def _years_and_ages(table: Table) -> dict[tuple[int, labels.Ages], int]:
    columns = {}
    for position, header in enumerate(table.headers):
        if match := re.fullmatch(r"year (\d{4}):? (.+)", fold(header)):
            try:
                columns[int(match[1]), labels.parse_ages(match[2])] = position
            except ValueError as error:
                raise InputError(f"{table.place}: the heading '{header}' {error}.") from None
    return columns


def _series(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    sheets = folder.sheets(file)
    sheets = sheets_named(file, sheets, "unrounded") or sheets
    table = _districts(folder.table(file, _DWELLINGS, sheets, has_untidy_margins=True))
    codes = table.labels("area_code", labels.parse_gss_code)
    if "year" in table and "dwellings" in table:
        years = table.values("year", parse_closing_year, int)
        found = [table.frame(area_code=codes, year=years, dwellings=table.numbers("dwellings"))]
    else:
        table = replace(table, columns=list(map(_unmarked, table.columns)))
        found = [
            table.frame(area_code=codes, year=year, dwellings=table.numbers(at, required=False))
            for at, name in enumerate(table.names)
            if (year := header_year(re.sub(r"(_[pr])+$", "", name)))
        ]
    # A district is blank in the years before it was formed, and after it was abolished.
    found = [frame for frame in found if frame["dwellings"].notna().any()]
    if not found:
        raise InputError(
            f"{table.place}: missing column: year and dwellings, or one for each year."
        )
    frame = frames.stack(found).dropna(subset="dwellings").astype({"area_code": object})
    frame = frames.drop_duplicates(frame, list(_AREA_YEAR), folder.warn)
    return frame.sort_values(list(_AREA_YEAR), ignore_index=True)


def _unmarked(column: Column) -> Column:
    """Without the marks for provisional and revised figures."""
    if column.values.type != pa.string():
        return column
    return replace(column, values=pc.replace_substring_regex(column.values, r"\s*\[[pPrR]\]", ""))
