"""Households by age of head, the stock of dwellings, and a council's plan."""

import numpy as np

from ukdemog.demo import estimates
from ukdemog.demo.demography import BASE_YEAR, Floats
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.small_areas import ward_code
from ukdemog.demo.tables import Column, grid
from ukdemog.demo.workbook import Sheet
from ukdemog.demo.world import World

_LAST_YEAR = BASE_YEAR + 25
_HEADSHIP = {"Under 25": (16, 0.12), "25-44": (25, 0.47), "45-64": (45, 0.6), "65+": (65, 0.66)}


def write(folder: DemoFolder, world: World) -> None:
    districts = world.districts
    columns: dict[str, Column] = {"Area code": districts.codes, "Area name": districts.names}
    for year in (BASE_YEAR, _LAST_YEAR):
        by_age = _households(world, year).T.round()
        columns |= {f"Year {year}: {band}": n for band, n in zip(_HEADSHIP, by_age, strict=True)}
    folder.write_workbook(
        f"housing/{BASE_YEAR}basedhhpsprincipalprojection.xlsx",
        {"414": Sheet(columns, ["Table 414: Household projections by age of reference person"])},
    )
    years = range(estimates.YEARS[0], estimates.YEARS[-1] + 2)
    random = world.random("dwellings")
    building = random.uniform(0.003, 0.012, (len(districts), 1))
    growth = (building * random.uniform(0.6, 1.4, (len(districts), len(years)))).cumsum(axis=1)
    growth -= growth[:, [years.index(BASE_YEAR)]]
    stock = 1.04 * _households(world, BASE_YEAR).sum(axis=1, keepdims=True) * np.exp(growth)
    folder.write_csv(
        "housing/dwellings.csv",
        grid({"area_code": districts.codes}, {"year": years})
        | {"dwellings": stock.round().ravel()},
    )
    folder.write_csv(
        "housing/planned_homes.csv",
        {
            "plan": ["new_town"] * 2,
            "area_code": [districts.codes[1], ward_code(1, 0)],
            "year": [2026, 2028],
            "to_year": [2035, 2032],
            "homes": [2000, 3000],
            "extra": ["yes"] * 2,
        },
    )


def _households(world: World, year: int) -> Floats:
    """By district and band of ages."""
    starts, rates = zip(*_HEADSHIP.values(), strict=True)
    people = np.add.reduceat(world.districts.population(year).sum(axis=1), starts, axis=1)
    households: Floats = people * rates
    return households
