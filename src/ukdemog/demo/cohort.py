"""The inputs of the simple national projection, and two users' scenarios."""

import numpy as np

from ukdemog.demo.demography import BASE_YEAR, SEXES, age_labels, death_probabilities
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import by_year
from ukdemog.demo.world import World
from ukdemog.methods.cohort import close_at

_START_YEAR = 1991
_START_TOP_AGE = 90
_MORTALITY_AGES = range(101)
_MORTALITY_YEARS = range(BASE_YEAR, 1980, -1)
_RATE_YEARS = np.arange(1950, 2101)

_SCENARIOS = {
    "scenario": ["fertility_down_20", "migration_halved"],
    "fertility_scale": [0.8, 1.0],
    "mortality_scale": [1.0, 1.0],
    "migration_scale": [1.0, 0.5],
    "from_year": [2025, 2027],
}


def write(folder: DemoFolder, world: World) -> None:
    female, male = close_at(world.population(_START_YEAR), _START_TOP_AGE).round()
    folder.write_csv(
        f"cohort/ONS_population_{_START_YEAR}_parsed.csv",
        {"Age": age_labels(_START_TOP_AGE), "Male": male, "Female": female},
    )
    _write_mortality(folder, world.random("cohort"))
    _write_crude_rates(folder)
    folder.write_csv("cohort/scenarios.csv", _SCENARIOS)


def _write_mortality(folder: DemoFolder, random: np.random.Generator) -> None:
    trend = np.stack([death_probabilities(year)[:, _MORTALITY_AGES] for year in _MORTALITY_YEARS])
    observed = (trend * random.lognormal(0, 0.015, trend.shape)).round(6)
    for index, sex in enumerate(SEXES):
        folder.write_csv(
            f"cohort/ONS_mortalities_{sex}_parsed.csv",
            {"Age": _MORTALITY_AGES, **by_year(_MORTALITY_YEARS, observed[:, index])},
        )


def _write_crude_rates(folder: DemoFolder) -> None:
    rates = {
        "birth_rates": np.interp(_RATE_YEARS, [1950, 1990, 2030, 2100], [17, 13, 10.5, 9.5]),
        "net_migration": np.interp(_RATE_YEARS, [1950, 1985, 2010, 2100], [-0.5, 0.5, 3.5, 1.5]),
    }
    for name, per_thousand in rates.items():
        folder.write_csv(
            f"cohort/UN_UK_{name}_{_RATE_YEARS[0]}_to_{_RATE_YEARS[-1]}_parsed.csv",
            by_year(_RATE_YEARS, (per_thousand / 1_000).round(6)),
        )
