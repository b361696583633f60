"""ONS's mid-year estimates with components of change, table MYEB2."""

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, labels, sex_coding
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.catalogue import INPUTS

_COUNTS = ("births", "internal_in", "internal_out", "international_in", "international_out")
_ZERO_IF_ABSENT = ("special_change", "unattrib", "other_adjust")
COMPONENTS = (
    "births",
    "deaths",
    "internal_in",
    "internal_out",
    "internal_net",
    "international_in",
    "international_out",
    "international_net",
    *_ZERO_IF_ABSENT,
)
_LAYOUT = Layout(
    {"area_code": [r"lad_?(\d+_?)?(code|cd)(_?\d+)?", "gss_code", "code"], "sex": [], "age": []},
    optional={"area_name": [r"lad?_?(\d+_?)?(name|nm)(_?\d+)?", "gss_name", "name"]},
)
_KEY = ["area_code", "sex", "age"]
SCHEMA = pa.schema(
    {
        "area_code": frames.LABEL,
        "area_name": frames.LABEL,
        "sex": frames.LABEL,
        "age": pa.int32(),
        "year": pa.int32(),
        **dict.fromkeys(("population", *COMPONENTS), pa.float64()),
    }
)


def read_mye(folder: InputFolder) -> pa.Table:
    """One row for each area, sex, age and year. The first year has only its population."""
    file = INPUTS["mye"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    sheets = folder.sheets(file)
    table = folder.table(file, _LAYOUT, sheets_named(file, sheets, "^myeb_?2") or sheets)
    years = _years(table)
    codes = table.labels("area_code", labels.parse_code)
    names = table.labels("area_name", required=False) if "area_name" in table else codes
    numbers = _numbers(table, years)
    ages = table.single_ages()
    wide = table.frame(
        area_code=codes,
        area_name=names,
        sex=_sexes(folder, table, ages, numbers),
        age=ages,
        **numbers,
    )
    wide = frames.drop_duplicates(wide, _KEY, folder.warn)
    frames.require_grid(wide, _KEY, sex=labels.SEXES, age=range(ages.max()))
    by_year = [
        wide[[*_KEY, "area_name"]].assign(
            year=year,
            **{name: wide.get(f"{name}_{year}", np.nan) for name in ("population", *COMPONENTS)},
        )
        for year in years
    ]
    return frames.to_arrow(by_year, SCHEMA)


def _years(table: Table) -> range:
    populations = table.year_columns("population_")
    changes = table.year_columns("deaths_")
    if not changes:
        raise InputError(f"{table.place}: missing column: deaths_<year> and the other components.")
    named = [*populations, *changes, min(changes) - 1]
    years = range(min(named), max(named) + 1)
    table.require_years(years, populations, "population_")
    return years


def _numbers(table: Table, years: range) -> dict[str, np.ndarray]:
    numbers = {
        f"population_{year}": table.numbers(position)
        for year, position in table.year_columns("population_").items()
    }
    for name in COMPONENTS:
        columns = table.year_columns(f"{name}_")
        if name not in _ZERO_IF_ABSENT and not name.endswith("_net"):
            table.require_years(years[1:], columns, f"{name}_")
        for year in years[1:]:
            if year in columns:
                values = table.numbers(columns[year], 0 if name in _COUNTS else None)
            elif name in _ZERO_IF_ABSENT:
                values = np.zeros(len(table))
            else:
                kind = name.removesuffix("_net")
                values = numbers[f"{kind}_in_{year}"] - numbers[f"{kind}_out_{year}"]
            numbers[f"{name}_{year}"] = values
    return numbers


def _sexes(
    folder: InputFolder, table: Table, ages: np.ndarray, numbers: dict[str, np.ndarray]
) -> pd.Categorical:
    sexes = table.sexes()
    if not sex_coding.has_sex_codes(table):
        return sexes

    def total(prefix: str) -> np.ndarray:
        return np.asarray(sum(v for name, v in numbers.items() if name.startswith(prefix)))

    oldest = np.where(ages >= 90, total("population_"), 0)
    if sex_coding.is_one_female(folder, table.place, sexes, oldest, total("births_")):
        folder.warn(f"{table.place}: the data shows that sex 1 = female, 2 = male.")
        return sex_coding.swapped(sexes)
    folder.inform(f"{table.place}: read sex as 1 = male, 2 = female.")
    return sexes
