"""The population counts that a survey is weighted to, and the optional tables beside them."""

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, sex_coding
from ukdemog.readers.boundary.bands import bands_to_ages
from ukdemog.readers.boundary.labels import SEXES
from ukdemog.readers.catalogue import INPUTS

_COUNTS = Layout(
    {"age": [], "sex": [], "count": []}, optional={"year": [], "ethnicity": []}, is_typed=True
)
_GROUPS = Layout({"count_group": [], "survey_group": []}, is_typed=True)
_CAPS = Layout({"column": [], "maximum": []}, is_typed=True)
_LOWEST_TOP_AGE = 90
_OLDEST_SINGLE_AGE = 100
"""Above this ONS counts in bands, filed at their lowest age."""

COUNTS_SCHEMA = pa.schema(
    {
        "year": pa.int32(),
        "age": pa.int32(),
        "sex": pa.string(),
        "ethnicity": pa.string(),
        "people": pa.float64(),
    }
)
GROUPS_SCHEMA = pa.schema({"count_group": pa.string(), "survey_group": pa.string()})
CAPS_SCHEMA = pa.schema({"column_name": pa.string(), "maximum": pa.float64()})


def read_survey_counts(folder: InputFolder) -> pa.Table:
    """Counts by age and sex have a null ethnicity; undated ethnic counts have a null year."""
    tables = {file: folder.table(file, _COUNTS) for file in INPUTS["survey_counts"].files(folder)}
    if not tables:
        return COUNTS_SCHEMA.empty_table()
    for file, table in tables.items():
        if "ethnic" in file.stem and "ethnicity" not in table:
            raise InputError(f"{table.place}: missing column: ethnicity.")
    ethnic = _only(folder, tables, "the ethnic counts", has_ethnicity=True)
    plain = _only(folder, tables, "the age and sex counts", has_ethnicity=False)
    can_be_made = any(INPUTS[name].files(folder) for name in ("estimates", "npp"))
    if plain is None and ethnic is not None and "year" not in ethnic and can_be_made:
        return frames.to_arrow([_ethnic_counts(folder, ethnic, is_only=False)], COUNTS_SCHEMA)
    parts = [] if ethnic is None else [_ethnic_counts(folder, ethnic, is_only=plain is None)]
    totals = _age_sex_counts(folder, plain) if plain else _summed_over_groups(parts[0])
    _require_every_age(totals)
    return frames.to_arrow([totals.assign(ethnicity=None), *parts], COUNTS_SCHEMA)


def _require_every_age(totals: pd.DataFrame) -> None:
    """The top age may differ between years, but not so far that a year is plainly cut short."""
    youngest, oldest = totals["age"].min(), min(totals["age"].max(), _LOWEST_TOP_AGE)
    for _, year in totals.groupby("year"):
        top = np.clip(year["age"].max(), oldest, _OLDEST_SINGLE_AGE)
        frames.require_grid(year, ["year", "sex", "age"], sex=SEXES, age=range(youngest, top + 1))


def _sexes(folder: InputFolder, table: Table) -> pd.Categorical:
    if not sex_coding.has_sex_codes(table):
        return table.sexes()
    oldest = np.where(table.age_ranges()[0] >= 90, table.numbers("count"), 0)
    return sex_coding.checked_sexes(folder, table.place, table.sexes(), oldest)


def _only(
    folder: InputFolder, tables: dict[InputFile, Table], what: str, *, has_ethnicity: bool
) -> Table | None:
    files = [file for file, table in tables.items() if ("ethnicity" in table) == has_ethnicity]
    return tables[folder.single(files, what)] if files else None


def _age_sex_counts(folder: InputFolder, table: Table) -> pd.DataFrame:
    if "year" not in table:
        raise InputError(f"{table.place}: missing column: year.")
    frame = table.frame(
        year=table.years(),
        age=table.single_ages(),
        sex=_sexes(folder, table),
        people=table.numbers("count"),
    )
    return frames.drop_duplicates(frame, ["year", "age", "sex"], folder.warn)


def _ethnic_counts(folder: InputFolder, table: Table, *, is_only: bool) -> pd.DataFrame:
    if is_only and "year" not in table:
        raise InputError(
            f"{table.place}: has no year column, so survey/age_sex_counts.csv is needed too."
        )
    frame = table.frame(
        year=table.years() if "year" in table else np.nan,
        sex=_sexes(folder, table),
        ethnicity=table.names_in_any_case("ethnicity"),
        people=table.numbers("count"),
    )
    # Bands serve where only shares are taken from this table, but not for the totals.
    if is_only:
        frame = frame.assign(age=table.single_ages())
    else:
        frame = bands_to_ages(frame, *table.age_ranges())
    frame = frames.drop_duplicates(frame, ["year", "age", "sex", "ethnicity"], folder.warn)
    groups = frame["ethnicity"].unique()
    for _, year in frame.groupby("year", dropna=False):
        key = ["ethnicity", "sex", "age", *(["year"] if "year" in table else [])]
        frames.require_grid(year, key, sex=SEXES, ethnicity=groups)
    return frame


def _summed_over_groups(ethnic: pd.DataFrame) -> pd.DataFrame:
    cells = ethnic.groupby(["place", "year", "age", "sex"], observed=True, as_index=False)
    return cells[["people"]].sum()


def read_ethnic_groups(folder: InputFolder) -> pa.Table:
    file = INPUTS["ethnic_groups"].file(folder)
    if file is None:
        return GROUPS_SCHEMA.empty_table()
    table = folder.table(file, _GROUPS)
    frame = table.frame(**{name: table.names_in_any_case(name) for name in GROUPS_SCHEMA.names})
    frame = frames.drop_duplicates(frame, ["count_group"], folder.warn)
    return frames.to_arrow([frame], GROUPS_SCHEMA)


def read_entrant_caps(folder: InputFolder) -> pa.Table:
    file = INPUTS["entrant_caps"].file(folder)
    if file is None:
        return CAPS_SCHEMA.empty_table()
    table = folder.table(file, _CAPS, may_be_empty=True)
    frame = table.frame(
        column_name=table.names_in_any_case("column"), maximum=table.numbers("maximum", None)
    )
    frame = frames.drop_duplicates(frame, ["column_name"], folder.warn)
    return frames.to_arrow([frame], CAPS_SCHEMA)
