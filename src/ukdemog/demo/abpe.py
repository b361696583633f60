"""ONS's admin-based estimates: a second, noisy reading of the mid-year estimates."""

import numpy as np
import pyarrow as pa

from ukdemog.demo.demography import DISTRICT_TOP_AGE, SEXES, Floats, age_labels
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.formats import parquet_bytes
from ukdemog.demo.mye import Counts, Estimates
from ukdemog.demo.tables import Column, grid
from ukdemog.demo.workbook import Sheet
from ukdemog.demo.world import World

_STEM = "abpe/abpe15072024"
_DECIMALS = 2
# Births and deaths are registered, so they have no error and no bounds.
_RELATIVE_ERROR = {"population": 0.015, "emigration": 0.08, "immigration": 0.08}
_SHEET_HEADERS = {"area_code": "LAD code", "area_name": "LAD name"}


def write(folder: DemoFolder, world: World, estimates: Estimates) -> None:
    components = _components(estimates, world.random("abpe"))
    if world.size.fits_in_excel:
        sheets = {
            str(number): _sheet(world, name, values)
            for number, (name, values) in enumerate(components.items(), 1)
        }
        folder.write_workbook(f"{_STEM}.xlsx", sheets)
    else:
        tables = [_long_table(world, name, values) for name, values in components.items()]
        folder.write(f"{_STEM}.parquet", parquet_bytes(pa.concat_tables(tables)))


def _components(estimates: Estimates, random: np.random.Generator) -> dict[str, Floats]:
    """In the order of the workbook's sheets."""
    change = estimates.components
    # The admin data sees as migration what the mid-year estimates could not attribute.
    missed_in, missed_out = change["unattrib"].clip(0), (-change["unattrib"]).clip(0)
    counts: dict[str, Counts] = {
        "population": estimates.population,
        "births": change["births"][..., :1],
        "deaths": change["deaths"],
        "emigration": change["internal_out"] + change["international_out"] + missed_out,
        "immigration": change["internal_in"] + change["international_in"] + missed_in,
    }
    errors = {name: _RELATIVE_ERROR.get(name, 0) for name in counts}
    return {
        name: (count * random.lognormal(0, errors[name], count.shape)).round(_DECIMALS)
        for name, count in counts.items()
    }


def _cells(world: World, values: Floats) -> dict[str, Column]:
    """Rows run by district, then year."""
    districts = world.england_and_wales
    return grid(
        {"area_code": districts.codes, "area_name": districts.names},
        {"year": world.size.estimate_years[-len(values) :]},
        {"sex": [sex.title() for sex in SEXES]},
        {"age": age_labels(DISTRICT_TOP_AGE)[: values.shape[-1]]},
    ) | {"value": values.swapaxes(0, 1).ravel()}


def _sheet(world: World, component: str, values: Floats) -> Sheet:
    cells = _cells(world, values)
    columns = {_SHEET_HEADERS.get(name, name.title()): column for name, column in cells.items()}
    if component == "births":
        del columns["Age"]
    if component in _RELATIVE_ERROR:
        margin = np.exp(1.96 * _RELATIVE_ERROR[component])
        columns["Lower bound"] = np.round(np.divide(cells["value"], margin), _DECIMALS)
        columns["Upper bound"] = np.round(np.multiply(cells["value"], margin), _DECIMALS)
    titles = [
        f"Admin-based estimates: {component}",
        "This worksheet contains one table.",
        "All areas and figures are fictional.",
        "Years end on 30 June.",
        "Source: the ukdemog demo",
    ]
    return Sheet(columns, titles)


def _long_table(world: World, component: str, values: Floats) -> pa.Table:
    names = pa.repeat(component, values.size).dictionary_encode()
    table = pa.table(_cells(world, values) | {"component": names})
    return table.select(["area_code", "year", "sex", "age", "component", "value"])
