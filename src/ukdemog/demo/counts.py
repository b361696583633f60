"""Counts of hospital activity in age bands, for England and for one provider."""

from itertools import pairwise

import numpy as np

from ukdemog.demo.demography import BASE_YEAR, DISTRICT_TOP_AGE, SEXES, Floats
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.health import activity_rates
from ukdemog.demo.tables import grid
from ukdemog.demo.world import World

_STARTS = [0, *range(5, DISTRICT_TOP_AGE + 1, 5)]
_BANDS = [*(f"{a} - {b - 1}" for a, b in pairwise(_STARTS)), f"{DISTRICT_TOP_AGE}+"]
_UNKNOWN_SHARE = 0.005
_WHOLE_YEAR = [(month, BASE_YEAR + (month < 4)) for month in (*range(4, 13), 1, 2, 3)]


def write(folder: DemoFolder, world: World) -> None:
    random = world.random("counts")
    people = world.districts.population().sum(axis=0)
    expected = {name: _banded(people, rates) for name, rates in activity_rates().items()}

    own = 0.3 * expected["inpatient"] / world.size.providers
    folder.write_csv(
        "health/activity_counts.csv",
        grid(
            {"activity_type": ["day cases"], "provider_code": ["DEMO0001"], "unit": ["admissions"]},
            {"year": [f"{BASE_YEAR}/{(BASE_YEAR + 1) % 100}"]},
            {"sex": SEXES},
            {"age": [*_BANDS, "Unknown"]},
        )
        | {"count": random.poisson(own).ravel()},
    )

    # The file ends with a provisional month, which is not used.
    months = [*_WHOLE_YEAR, (4, BASE_YEAR + 1)]
    monthly = np.tile(expected["inpatient"].sum(axis=0) / 12, len(months))
    folder.write_csv(
        "health/HES_M1_OPEN_DATA_AGE_GROUPS.csv",
        grid(
            {
                "Month_Ending": [f"{year}-{month:02}" for month, year in months],
                "PARTYEAR": [f"{BASE_YEAR}99"] * 12 + [f"{BASE_YEAR + 1}01"],
            },
            {"Age_Band": [f"{n:02}. {band}" for n, band in enumerate([*_BANDS, "unknown"], 1)]},
        )
        | {"FAE": random.poisson(monthly)},
    )


def _banded(people: Floats, rates: Floats) -> Floats:
    """By sex and band, with a last band for those whose age was not recorded."""
    bands = np.add.reduceat(people * rates[:, : DISTRICT_TOP_AGE + 1], _STARTS, axis=1)
    return np.column_stack([bands, _UNKNOWN_SHARE * bands.sum(axis=1)])
