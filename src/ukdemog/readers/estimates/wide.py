"""Estimates with a column for sex and one for each age, as Scotland publishes them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, labels, sex_coding
from ukdemog.readers.boundary.periods import parse_closing_year
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.estimates import yearly
from ukdemog.readers.estimates.districts import district_rows
from ukdemog.readers.mye import CODE_HEADINGS

_LAYOUT = Layout(
    {
        "area_code": ["geography_code", *CODE_HEADINGS],
        "sex": ["gender_name", "sex_name", "gender"],
        "youngest": ["(aged?_?|x)?0(_0+)?(e_?0+)?"],
    },
    {"year": ["date_name", "date|period|mid_year"], "all_ages": []},
)


def read(folder: InputFolder, file: InputFile, sheets: Sequence[Sheet]) -> list[pd.DataFrame]:
    """Each such sheet's rows, or none if this is another kind of file."""
    return [
        _read_sheet(folder, file, sheet)
        for sheet in sheets
        if any(not _LAYOUT.missing(list(map(identifier, row))) for row in sheet.head())
    ]


def _read_sheet(folder: InputFolder, file: InputFile, sheet: Sheet) -> pd.DataFrame:
    table = district_rows(folder.table(file, _LAYOUT, [sheet]))
    has_sex = np.asarray(table.labels("sex", labels.parse_sex_or_persons) != labels.PERSONS)
    if not has_sex.any():
        raise InputError(f"{table.place}: has both sexes together. It needs females and males.")
    table = table.where(has_sex)
    if "year" in table:
        years = table.values("year", parse_closing_year, np.int16)
    else:
        years = np.full(len(table), yearly.year_of(table, file, sheet.name or ""))
    frame = yearly.by_age(folder, table, table.sexes(), years)
    if sex_coding.has_sex_codes(table):
        oldest = frame["population"].where(frame["age"] >= 90, 0).to_numpy()
        as_read = pd.Categorical(frame["sex"])
        frame["sex"] = sex_coding.checked_sexes(folder, table.place, as_read, oldest)
    return frame
