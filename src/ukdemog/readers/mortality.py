"""Observed probabilities of death: a table for each sex, or ONS's national life tables."""

import re

import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.labels import SEXES
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.catalogue import INPUTS

_AGES = range(101)
_BY_YEAR = Layout({"age": []}, has_year_columns=True)
_LIFE_TABLE = Layout({"qx": []}, repeats_columns=True)
SCHEMA = pa.schema({"sex": pa.string(), "age": pa.int32(), "year": pa.int32(), "qx": pa.float64()})


def read_mortality(folder: InputFolder) -> pa.Table:
    """Ages 0 to 100. A three-year life table counts for its middle year."""
    files = INPUTS["mortality"].files(folder)
    if not files:
        return SCHEMA.empty_table()
    by_sex = {sex: [f for f in files if re.search(f"(^|_){sex}s?(_|$)", f.stem)] for sex in SEXES}
    if sum(map(len, by_sex.values())) < len(files):
        wide = _from_life_tables(folder, folder.single(files, "mortality"))
    else:
        wide = [_from_one_sex(folder, found, sex) for sex, found in by_sex.items()]
        frames.require_same_years(wide)
    long = []
    for frame in wide:
        frame = frames.drop_duplicates(frame, ["age"], folder.warn)
        frames.require_grid(frame, ["age"], age=_AGES)
        long.append(frames.years_to_rows(frame).rename(columns={"value": "qx"}))
    return frames.to_arrow(long, SCHEMA)


def _from_one_sex(folder: InputFolder, files: list[InputFile], sex: str) -> pd.DataFrame:
    if not files:
        raise InputError(f"cohort/: missing the mortality file for {sex}s.")
    table = _to_age_100(folder.table(folder.single(files, f"{sex} mortality"), _BY_YEAR))
    return table.frame(sex=sex, age=table.single_ages(), **table.by_year(0, 1))


def _from_life_tables(folder: InputFolder, file: InputFile) -> list[pd.DataFrame]:
    sheets = sheets_named(file, folder.sheets(file), r"^\d{4}_\d{4}$")
    if not sheets:
        raise InputError(
            f"{file.path}: its name does not say female or male, and it has no sheets such as "
            "'2017-2019', as ONS's national life tables do."
        )
    wide = []
    for sheet in sheets:
        first, last = map(int, identifier(sheet.name or file.stem).split("_"))
        table = folder.table(file, _LIFE_TABLE, [sheet])
        wide += _life_table_sheet(table, (first + last) // 2)
    return wide


def _life_table_sheet(table: Table, year: int) -> list[pd.DataFrame]:
    """The sexes stand side by side, each named in a row above its columns."""
    rows = [[identifier(cell).removesuffix("s") for cell in row] for row in table.above_header]
    above = next((row for row in reversed(rows) if set(SEXES) <= set(row)), [])
    age_column = next((i for i, name in enumerate(table.names) if name in ("x", "age")), None)
    qx_columns = [position for position, name in enumerate(table.names) if name == "qx"]
    sexes = [next((s for s in above[at::-1] if s in SEXES), "") for at in qx_columns]
    if age_column is None or sorted(sexes) != list(SEXES):
        raise InputError(f"{table.place}: missing column: age, or qx below Males and Females.")
    ages = table.single_ages(age_column)
    return [
        table.frame(sex=sex, age=ages, **{str(year): table.numbers(at, 0, 1)})[ages <= _AGES[-1]]
        for sex, at in zip(sexes, qx_columns, strict=True)
    ]


def _to_age_100(table: Table) -> Table:
    return table.where(table.single_ages() <= _AGES[-1])
