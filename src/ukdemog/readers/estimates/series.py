"""Estimates with a row for each sex and age: MYEB1, MYEB2, Nomis's CSV or any long table."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, labels, sex_coding
from ukdemog.readers.boundary.bands import require_top_age
from ukdemog.readers.boundary.layout import header_year
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier, keyword
from ukdemog.readers.estimates.districts import district_rows, unpublished
from ukdemog.readers.mye import CODE_HEADINGS

_LAYOUT = Layout(
    {
        "area_code": ["geography_code", *CODE_HEADINGS],
        "sex": ["gender_name", "sex_name", "gender"],
        "age": ["c_age_name", "age_name"],
    },
    optional={
        "year": ["date_name"],
        "population": ["obs_value", "value", "count"],
        "measures_name": [],
    },
)


def read(
    folder: InputFolder, file: InputFile, sheets: Sequence[Sheet], skipped_years: Sequence[int] = ()
) -> pd.DataFrame:
    _refuse_nomis_codes(file, sheets)
    table = _without_totals(district_rows(folder.table(file, _LAYOUT, sheets)))
    rows = table.frame(
        area_code=table.labels("area_code", labels.parse_gss_code),
        sex=table.sexes(),
        age=table.single_ages(),
    )
    if columns := table.year_columns("population_"):
        parts = [
            _published(folder, table, rows.assign(year=year), position)
            for year, position in columns.items()
            if year not in skipped_years
        ]
    elif missing := [name for name in ("year", "population") if name not in table]:
        raise InputError(
            f"{table.place}: missing column: {listing(missing)}, or else population_<year>."
        )
    else:
        years = table.values("year", _parse_year, np.int16)
        parts = [_published(folder, table, rows.assign(year=years), "population")]
    frame = pd.concat(parts or [rows[:0].assign(year=0, population=0.0)], ignore_index=True)
    if sex_coding.has_sex_codes(table) and parts:
        oldest = frame["population"].where(frame["age"] >= 90, 0).to_numpy()
        as_read = pd.Categorical(frame["sex"])
        frame["sex"] = sex_coding.checked_sexes(folder, table.place, as_read, oldest)
    return frame


def _refuse_nomis_codes(file: InputFile, sheets: Sequence[Sheet]) -> None:
    """Its C_AGE of 101 is age 0, and would pass for an age."""
    for row in (row for sheet in sheets for row in sheet.head()[:1]):
        names = list(map(identifier, row))
        lacks_year = not _LAYOUT.matches("year", names)
        if {"c_age", "obs_value"} <= {*names} and (_LAYOUT.missing(names) or lacks_year):
            raise InputError(
                f"{file.path}: Nomis's codes, such as C_AGE, are not enough. Ask it for the "
                "columns GEOGRAPHY_CODE, DATE_NAME, GENDER_NAME, C_AGE_NAME and OBS_VALUE."
            )


def _without_totals(table: Table) -> Table:
    """Nomis puts both sexes, all ages, broad bands and percentages among the rows."""
    if "measures_name" in table:
        table = table.where(np.asarray(table.labels("measures_name", keyword) == "value"))
    table = table.where(np.asarray(table.labels("sex", labels.parse_sex_or_persons) != "persons"))
    low, high = table.age_ranges(parser=labels.parse_age_row)
    is_single = (low == high) & (low >= 0)
    if not is_single.any():
        raise InputError(f"{table.place}: has no rows of females and males by single age.")
    table = table.where(is_single | ((low == low[is_single].max() + 1) & (high > low)))
    require_top_age(table)
    return table


def _published(
    folder: InputFolder, table: Table, rows: pd.DataFrame, column: str | int
) -> pd.DataFrame:
    rows = rows.assign(population=table.numbers(column, required=False))
    is_unpublished = unpublished(folder, table, rows, rows["population"].isna().to_numpy())
    table.where(~is_unpublished).numbers(column)
    return rows[~is_unpublished]


def _parse_year(text: str) -> int:
    if year := header_year(identifier(text)):
        return year
    raise ValueError("is not a year")
