"""ONS's mid-year estimates, table MYEB1, and the national projections that start from them."""

import numpy as np

from ukdemog.demo import demography, npp
from ukdemog.demo.demography import BASE_YEAR, DISTRICT_TOP_AGE, Floats
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import by_year, grid
from ukdemog.demo.world import Districts, World

YEARS = range(2006, 2023)
_AGES = range(DISTRICT_TOP_AGE + 1)


def write(folder: DemoFolder, world: World) -> None:
    random = world.random("estimates")
    nations = {"en": world.districts, "wa": world.wales}
    people = {nation: _history(districts, random) for nation, districts in nations.items()}
    areas = {
        "ladcode23": [code for districts in nations.values() for code in districts.codes],
        "laname23": [name for districts in nations.values() for name in districts.names],
    }
    counts = np.concatenate(list(people.values()), axis=1).astype(np.int64)
    folder.write_csv(
        f"estimates/myeb1_{YEARS[0]}_{YEARS[-1]}.csv",
        grid(areas, {"sex": ["F", "M"]}, {"age": _AGES})
        | by_year((f"population_{year}" for year in YEARS), counts),
    )
    _write_components(folder, world, areas["ladcode23"], counts.astype(float))
    for nation, history in people.items():
        npp.write_later_edition(folder, nation, YEARS[-1], history[-1].sum(axis=0))


def _write_components(folder: DemoFolder, world: World, codes: list[str], people: Floats) -> None:
    """The last year's table MYE3. Each district has its own level of mortality."""
    at_risk = people[-2] * demography.death_probabilities(YEARS[-1])[:, _AGES]
    levels = world.random("components").lognormal(0, 0.1, len(codes))
    folder.write_csv(
        f"estimates/MYE3_mid-{YEARS[-1]}.csv",
        {
            "Code": codes,
            "Births": people[-1, :, :, 0].sum(axis=1),
            "Deaths": (levels * at_risk.sum(axis=(1, 2))).round(),
        },
    )


def _history(districts: Districts, random: np.random.Generator) -> Floats:
    """By year, district, sex and age. Each district wanders from where the projections start."""
    usual = np.stack([districts.population(year) for year in YEARS])
    shape = (len(YEARS), len(districts), 1, 1)
    shocks = random.normal(0, 0.003, shape[1:]) + random.normal(0, 0.003, shape)
    movers = random.normal(0, 0.012, usual.shape) * (0.5 + demography.mobility()[_AGES])
    wandered = (shocks + movers).cumsum(axis=0)
    people: Floats = np.rint(usual * np.exp(wandered - wandered[YEARS.index(BASE_YEAR)]))
    return people
