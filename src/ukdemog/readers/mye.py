"""ONS's mid-year estimates with components of change, table MYEB2."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import (
    InputFile,
    InputFolder,
    Layout,
    Table,
    frames,
    labels,
    sex_coding,
)
from ukdemog.readers.boundary.bands import require_top_age
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier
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
CODE_HEADINGS = (r"lad_?(\d+_?)?(code|cd)(_?\d+)?", "gss_code", "code")
_LAYOUT = Layout(
    {"area_code": CODE_HEADINGS, "sex": [], "age": []},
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


def read_mye(folder: InputFolder, boundary_year: int | None = None) -> pa.Table:
    """One row for each area, sex, age and year. The first year has only its population."""
    file = INPUTS["mye"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    sheets = folder.sheets(file)
    named = myeb_sheets(folder, file, sheets, 2, boundary_year)
    table = folder.table(file, _LAYOUT, named or sheets)
    years = _years(table)
    codes = table.labels("area_code", labels.parse_code)
    numbers = _numbers(table, years)
    ages = table.single_ages()
    wide = table.frame(
        area_code=codes,
        area_name=_names(table, codes),
        sex=_sexes(folder, table, ages, numbers),
        age=ages,
        **numbers,
    )
    wide = frames.drop_duplicates(wide, _KEY, folder.warn)
    frames.require_grid(wide, _KEY, sex=labels.SEXES, age=range(ages.max()))
    require_top_age(table)
    by_year = [
        wide[[*_KEY, "area_name"]].assign(
            year=year,
            **{name: wide.get(f"{name}_{year}", np.nan) for name in ("population", *COMPONENTS)},
        )
        for year in years
    ]
    return frames.to_arrow(by_year, SCHEMA)


def myeb_sheets(
    folder: InputFolder,
    file: InputFile,
    sheets: Sequence[Sheet],
    number: int,
    boundary_year: int | None,
) -> Sequence[Sheet]:
    """Of several geographies, the latest up to the boundary year, as no merger can be undone."""
    named = sheets_named(file, sheets, rf"^myeb_?{number}(?!\d)")
    dated = sheets_named(file, named, r"^myeb_?\d_\d{4}_geography$")
    if len(named) > 1 and len(dated) == len(named):
        by_year = {int(identifier(sheet.name or "").split("_")[-2]): sheet for sheet in dated}
        usable = [year for year in by_year if boundary_year is None or year <= boundary_year]
        chosen = by_year[max(usable, default=min(by_year))]
        folder.inform(f"{file.path}: of its geographies, read '{chosen.name}'.")
        return [chosen]
    return named


def _names(table: Table, codes: pd.Categorical) -> pd.Categorical:
    """One name for each code, so that a second spelling cannot split an area."""
    if "area_name" not in table or table.column("area_name").blanks().all():
        return codes
    names = pd.Series(table.labels("area_name", required=False))
    return pd.Categorical(names.groupby(pd.Series(codes), observed=True).transform("first"))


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
    return sex_coding.checked_sexes(folder, table.place, sexes, oldest, total("births_"))
