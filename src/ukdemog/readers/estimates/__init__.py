"""ONS's mid-year estimates for districts, in any mix of layouts and editions."""

from collections import defaultdict
from pathlib import PurePosixPath

import pandas as pd
import pyarrow as pa

from ukdemog.readers.boundary import InputFile, InputFolder, frames
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.labels import SEXES
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.estimates import nomis, series, wide, yearly
from ukdemog.readers.mye import myeb_sheets

TOP_AGE = 90
_KEY = ["area_code", "year", "sex", "age"]
SCHEMA = pa.schema(
    {
        "source": frames.LABEL,
        "area_code": frames.LABEL,
        "sex": frames.LABEL,
        "age": pa.int32(),
        "year": pa.int32(),
        "population": pa.float64(),
    }
)


def read_estimates(folder: InputFolder, boundary_year: int | None = None) -> pa.Table:
    """Every file's districts by sex and age to 90+. Files may overlap, and `source` names each."""
    editions: dict[str, list[pd.DataFrame]] = {}
    halves: dict[tuple[str, int], dict[str, pd.DataFrame]] = defaultdict(dict)
    for file in INPUTS["estimates"].files(folder):
        found = _read_file(folder, file, boundary_year)
        if len(found) == 1 and found[0]["sex"].nunique() == 1:
            # A workbook's sheets may have been saved as a file each.
            parent = str(PurePosixPath(file.path).parent)
            halves[parent, found[0]["year"].max()][file.path] = found[0]
        elif found:
            editions[file.path] = found
    editions |= {" and ".join(files): list(files.values()) for files in halves.values()}
    tables = [_complete(folder, source, found) for source, found in editions.items()]
    return frames.to_arrow(tables, SCHEMA)


def _read_file(
    folder: InputFolder, file: InputFile, boundary_year: int | None
) -> list[pd.DataFrame]:
    sheets = folder.sheets(file)
    if len(yearly.components_sheets(file, sheets)) == len(sheets):
        return []
    if blocks := nomis.read(folder, file, sheets):
        return blocks
    by_sex = [yearly.read(folder, file, sheets, sex) for sex in SEXES]
    found = [frame for frame in by_sex if frame is not None]
    tables = myeb_sheets(folder, file, sheets, 1, boundary_year) or myeb_sheets(
        folder, file, sheets, 2, boundary_year
    )
    if found:
        # A yearly workbook's MYEB1 repeats that year, and adds the last census's.
        years = [frame["year"].iloc[0] for frame in found]
        return found + ([series.read(folder, file, tables, skipped_years=years)] if tables else [])
    if len(sheets_named(file, sheets, r"(^|_)mye_?2_(persons|all)(_|$)")) == len(sheets):
        folder.warn(f"{file.path}: ignored, as it has both sexes together.")
        return []
    if not tables and (found := wide.read(folder, file, sheets)):
        return found
    return [series.read(folder, file, tables or sheets)]


def _complete(folder: InputFolder, source: str, found: list[pd.DataFrame]) -> pd.DataFrame:
    """Each district and year that a file has must have every sex and age."""
    frame = frames.drop_duplicates(frames.stack(found), _KEY, folder.warn)
    ages = range(max(frame["age"].max(), TOP_AGE) + 1)
    sizes = frame.groupby(["area_code", "year"], observed=True)["age"].transform("size")
    if len(short := frame[sizes < len(SEXES) * len(ages)]):
        first = short[(short[_KEY[:2]] == short[_KEY[:2]].iloc[0]).all(axis=1)]
        frames.require_grid(first, _KEY, sex=SEXES, age=ages)
    if ages[-1] > TOP_AGE:
        cells = frame.assign(age=frame["age"].clip(upper=TOP_AGE))
        frame = cells.groupby(_KEY, observed=True, as_index=False)[["population"]].sum()
    return frame.assign(source=frames.constant(source, len(frame)))
