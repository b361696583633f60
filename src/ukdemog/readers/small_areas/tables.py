"""One table of small areas: ages across the columns, with or without a sex, or down the rows."""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.periods import parse_closing_year
from ukdemog.readers.boundary.sex_coding import has_sex_codes, is_one_female, swapped
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import fold, identifier, keyword
from ukdemog.readers.catalogue import SMALL_AREA_HEADINGS
from ukdemog.readers.geography import DISTRICT_CODE, edition

TOP_AGE = 90
_CODES = r"[EW]0[125]\d{6}"
_NAMES = [heading.replace("cd|code", "nm|name") for heading in SMALL_AREA_HEADINGS]
_LAYOUT = Layout(
    {"small_area_code": [*SMALL_AREA_HEADINGS, "(area_|geography_|gss_)?code|mnemonic"]},
    {
        "small_area_name": [*_NAMES, "(area_|geography_|gss_)?name"],
        "district_code": [r"lad?_\d{4}_code", *DISTRICT_CODE, r"lad?_code(_\d{4}_boundaries)?"],
        "year": ["date_name", "date|period|mid_year"],
        "sex": ["gender_name|sex_name", "gender"],
        "age": ["c_age_name|age_name", "age_group|age_band"],
        "population": ["obs_value|value|count|people"],
        "measures_name": [],
    },
    least_columns=3,
    has_editions=("district_code",),
)
_Floats = NDArray[np.float64]


def read_table(folder: InputFolder, file: InputFile, sheets: Sequence[Sheet]) -> pd.DataFrame:
    """A row for each area, year and sex. `people` is bytes, so that pandas can compare it."""
    table = folder.table(file, _LAYOUT, sheets)
    codes = pd.Series(table.labels("small_area_code", labels.parse_code))
    is_small = codes.str.fullmatch(_CODES).to_numpy(bool)
    if not is_small.any():
        raise InputError(f"{table.place}: has no code of an LSOA, an MSOA or a ward.")
    table.where(~is_small).labels("small_area_code", labels.parse_gss_code)  # Only larger areas.
    table = table.where(is_small)
    if "measures_name" in table:  # Nomis gives percentages too.
        table = table.where(np.asarray(table.labels("measures_name", keyword) == "value"))
    titles = [
        sheets[0].name or "",
        *(cell for row in table.above_header for cell in row),
        file.stem,
    ]
    rows = table.frame(
        area_code=table.labels("small_area_code", labels.parse_code),
        area_name=_optional(table, "small_area_name"),
        district_code=_optional(table, "district_code"),
        edition=_edition(table, titles[0]),
        year=_years(table, titles),
        sex=_sexes(table, titles[0] or file.stem),
    )
    rows, people = _long(folder, table, rows) if "age" in table else _wide(table, rows)
    if "sex" in table and has_sex_codes(table):
        sexes = pd.Categorical(rows["sex"])
        if is_one_female(folder, table.place, sexes, people[:, TOP_AGE]):
            rows["sex"] = swapped(sexes)
    texts = dict.fromkeys(("place", "area_code", "area_name", "district_code", "sex"), object)
    return rows.astype(texts).assign(people=[ages.tobytes() for ages in people])


def _optional(table: Table, name: str) -> pd.Categorical | None:
    parser = labels.parse_gss_code if name.endswith("code") else str.strip
    return table.labels(name, parser, required=False) if name in table else None


def _edition(table: Table, sheet_name: str) -> int:
    """The year of the areas' boundaries, or zero if the table does not say."""
    named = re.search(r"(?:lsoa|msoa|ward)s?_(\d{4})", identifier(sheet_name))
    return edition(table, "small_area_code") or (int(named[1]) if named else 0)


def _years(table: Table, titles: Sequence[str]) -> NDArray[np.int16] | int:
    if "year" in table:
        return table.values("year", parse_closing_year, np.int16)
    for title in titles:
        if len(years := set(re.findall(r"mid_(?:year_)?(\d{4})", identifier(title)))) == 1:
            return int(years.pop())
    raise InputError(f"{table.place}: missing column: year, or else a title such as Mid-2022.")


def _sexes(table: Table, name: str) -> pd.Categorical | str:
    if "sex" in table:
        return table.labels("sex", labels.parse_sex_or_persons)
    named = set(re.findall(r"(?:^|(?<=_))(female|male)s?(?=_|$)", identifier(name)))
    return named.pop() if len(named) == 1 else labels.PERSONS


def _wide(table: Table, rows: pd.DataFrame) -> tuple[pd.DataFrame, _Floats]:
    columns: dict[str, list[tuple[labels.Ages, int]]] = defaultdict(list)
    for position, header in enumerate(table.headers):
        match = re.fullmatch(r"(f|m|females?|males?)? ?x?(.+)", fold(header).replace("_", " "))
        with suppress(ValueError):
            if match:
                sex = labels.parse_sex(match[1]) if match[1] else ""
                columns[sex] += [(labels.parse_ages(match[2]), position)]
    columns = {sex: found for sex, found in columns.items() if found}
    if not columns:
        raise InputError(f"{table.place}: missing column: age, or one for each age.")
    if len(columns) > 1:
        columns.pop("", None)
    parts, blocks = [], []
    for sex, found in columns.items():
        low, high = np.array([ages for ages, _ in found]).T
        kept = np.flatnonzero(_single_ages(table.place, low, high))
        if len(set(low[kept])) < len(kept):
            raise InputError(f"{table.place}: two columns are headed with the same age.")
        people = np.zeros((len(table), TOP_AGE + 1))
        for index in kept:
            people[:, min(low[index], TOP_AGE)] += table.numbers(found[index][1])
        parts.append(rows.assign(sex=sex) if sex else rows)
        blocks.append(people)
    return pd.concat(parts, ignore_index=True), np.concatenate(blocks)


def _long(folder: InputFolder, table: Table, rows: pd.DataFrame) -> tuple[pd.DataFrame, _Floats]:
    if "population" not in table:
        raise InputError(f"{table.place}: missing column: population.")
    low, high = table.age_ranges(parser=labels.parse_age_row)
    is_kept = _single_ages(table.place, low, high)
    cells = rows[is_kept].assign(
        age=low[is_kept], population=table.where(is_kept).numbers("population")
    )
    key = ["area_code", "year", "sex"]
    cells = frames.drop_duplicates(cells, [*key, "age"], folder.warn)
    groups = cells.groupby(key, observed=True, sort=False).ngroup().to_numpy()
    if (is_short := np.bincount(groups) <= cells["age"].max()).any():
        short = cells[groups == is_short.argmax()]
        frames.require_grid(short, [*key, "age"], age=range(cells["age"].max() + 1))
    people = np.zeros((len(is_short), TOP_AGE + 1))
    np.add.at(people, (groups, cells["age"].clip(upper=TOP_AGE)), cells["population"])
    return cells.drop_duplicates(key)[list(rows)].reset_index(drop=True), people


def _single_ages(place: str, low: NDArray[np.int16], high: NDArray[np.int16]) -> NDArray[np.bool_]:
    """Single ages and the open-ended top one. Totals and broad bands stand beside them."""
    is_single = (low == high) & (low >= 0)
    top = low[is_single].max(initial=-1)
    is_kept: NDArray[np.bool_] = is_single | ((low == top + 1) & (high == labels.OPEN_ENDED))
    found = set(np.unique(low[is_kept]).tolist())
    if missing := sorted(set(range(max(top, TOP_AGE) + 1)) - found):
        raise InputError(f"{place}: needs single ages from 0 to 90+, and lacks {listing(missing)}.")
    return is_kept
