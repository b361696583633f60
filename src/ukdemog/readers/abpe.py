"""ONS's admin-based population estimates: the workbook, or one long table."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary import sex_coding as coding
from ukdemog.readers.boundary.bands import require_top_age
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import keyword
from ukdemog.readers.catalogue import INPUTS

COMPONENTS = ("population", "births", "deaths", "emigration", "immigration")
"""In the order of the workbook's sheets, `1` to `5`."""
_SHEET = Layout({"area_code": [".*lad_?code.*"]}, least_columns=5)
_LONG = Layout({name: [] for name in ("area_code", "year", "sex", "age", "component", "value")})
_OFFSETS = {"year": 2, "sex": 3, "age": 4, "value": 5}
_BIRTHS_OFFSETS = {"year": 2, "sex": 3, "value": 4}
_KEY = ["area_code", "year", "sex", "age"]
SCHEMA = pa.schema(
    {
        "component": frames.LABEL,
        "area_code": frames.LABEL,
        "sex": frames.LABEL,
        "age": pa.int32(),
        "year": pa.int32(),
        "value": pa.float64(),
    }
)


def read_abpe(folder: InputFolder) -> pa.Table:
    """One row for each component and cell. Births are at age 0."""
    file = INPUTS["abpe"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    sheets = folder.sheets(file)
    is_workbook = any(sheets_named(file, sheets, _sheet_name(name)) for name in COMPONENTS)
    long = None if is_workbook else folder.table(file, _LONG, sheets)
    kinds = None if long is None else long.labels("component", _parse_component)
    parts: dict[str, pd.DataFrame] = {}
    coded = []
    for component in COMPONENTS:
        if long is None:
            table = _component_sheet(folder, file, sheets, component)
        else:
            table = long.where(np.asarray(kinds == component))
        parts[component] = _read_component(folder, table, component)
        if coding.has_sex_codes(table):
            coded.append(component)
    _require_same_cells(parts)
    if "population" in coded and _is_one_female(folder, file, parts["population"]):
        for component in coded:
            parts[component]["sex"] = coding.swapped(pd.Categorical(parts[component]["sex"]))
    return frames.to_arrow(list(parts.values()), SCHEMA)


def _sheet_name(component: str) -> str:
    return f"^(table_?)?{COMPONENTS.index(component) + 1}$"


def _component_sheet(
    folder: InputFolder, file: InputFile, sheets: Sequence[Sheet], component: str
) -> Table:
    found = sheets_named(file, sheets, _sheet_name(component))
    if not found:
        number = COMPONENTS.index(component) + 1
        raise InputError(f"{file.path}: missing sheet '{number}', {component}.")
    table = folder.table(file, _SHEET, found)
    offsets = _BIRTHS_OFFSETS if component == "births" else _OFFSETS
    first = table.positions["area_code"]
    positions = {name: first + offset for name, offset in offsets.items()}
    after_value = positions["value"] + 1
    names = list(enumerate(table.names))[positions["year"] :]
    bounds = [position for position, name in names if re.search("lower|upper", name)]
    # Columns go by position, so one deleted or added would put another in the value's place.
    if after_value > len(table.names) or (bounds and bounds[0] != after_value):
        raise InputError(
            f"{table.place}: a column is missing or added. They must be, in order: LAD code, name, "
            f"{', '.join(offsets)}."
        )
    return replace(table, positions=table.positions | positions)


def _read_component(folder: InputFolder, table: Table, component: str) -> pd.DataFrame:
    if not len(table):
        raise InputError(f"{table.place}: has no rows for the component '{component}'.")
    ages = np.zeros(len(table), np.int16) if component == "births" else table.single_ages()
    frame = table.frame(
        component=frames.constant(component, len(table)),
        area_code=table.labels("area_code", labels.parse_code),
        year=table.years(),
        sex=table.sexes(),
        age=ages,
        value=table.numbers("value", None if component == "deaths" else 0),
    )
    if component == "births" and "age" in table:
        frame = _births_at_age_zero(table, frame)
    frame = frames.drop_duplicates(frame, _KEY, folder.warn)
    years = range(frame["year"].min(), frame["year"].max())
    frames.require_grid(frame, _KEY, sex=labels.SEXES, age=range(ages.max()), year=years)
    if component == "population":
        require_top_age(table)
    return frame


def _births_at_age_zero(table: Table, frame: pd.DataFrame) -> pd.DataFrame:
    """A long table may leave births' age blank, or fill the other ages with zeros."""

    def older(text: str) -> str | None:
        return "older" if labels.parse_single_age(text) else None

    is_older = table.labels("age", older, required=False).notna()
    table.refuse(is_older & (frame["value"].to_numpy() != 0), "age", "has births: give them at 0")
    return frame[~is_older]


def _parse_component(text: str) -> str:
    component = keyword(text)
    if component not in COMPONENTS:
        raise ValueError(f"is not one of {listing(COMPONENTS)}")
    return component


def _require_same_cells(parts: dict[str, pd.DataFrame]) -> None:
    """Every component needs the population's areas and ages, and its years after the first."""
    population = parts["population"]
    for component, frame in parts.items():
        for name in (
            ("area_code", "year") if component == "births" else ("area_code", "year", "age")
        ):
            differing = set(population[name].unique()) ^ set(frame[name].unique())
            if name == "year":
                differing.discard(population["year"].min())
            if differing:
                raise InputError(
                    f"{frame['place'].iloc[0]}: {component} and population do not both have "
                    f"{name} {listing(sorted(differing))}. The file may be truncated."
                )


def _is_one_female(folder: InputFolder, file: InputFile, population: pd.DataFrame) -> bool:
    oldest = population["value"].where(population["age"] >= 90, 0).to_numpy()
    return coding.is_one_female(folder, file.path, pd.Categorical(population["sex"]), oldest)
