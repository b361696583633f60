"""Hospital admissions by provider, and by patients' district, sex and age."""

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.demo.demography import DISTRICT_TOP_AGE, SEXES, Floats, age_labels
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.health import activity_rates
from ukdemog.demo.tables import grid
from ukdemog.demo.world import World

_DISTRICTS_PER_PROVIDER = 12


def provider_code(index: int) -> str:
    return f"DEMO{index + 1:04}"


def write(folder: DemoFolder, world: World) -> None:
    districts = world.districts
    providers, served, shares = market_shares(len(districts), world.size.providers)
    admissions = districts.population() * activity_rates()["inpatient"][:, : DISTRICT_TOP_AGE + 1]
    activity = (
        world.random("catchments").poisson(shares[:, None, None] * admissions[served]).ravel()
    )
    cells = grid(
        {
            "provider_code": [provider_code(provider) for provider in providers.tolist()],
            "area_code": [districts.codes[district] for district in served],
        },
        {"sex": SEXES},
        {"age": age_labels(DISTRICT_TOP_AGE)},
    )
    table = pa.table(cells | {"activity": activity})
    folder.write_csv("catchments/activity.csv", table.filter(activity > 0))


def market_shares(
    districts: int, providers: int
) -> tuple[NDArray[np.intp], NDArray[np.intp], Floats]:
    """Each provider, a district that it serves, and its share of that district's admissions.

    Districts lie along a line with providers spaced among them, and most patients go nearby.
    """
    sites = (np.arange(providers) + 0.5) * districts / providers
    distance = np.abs(sites[:, None] - (np.arange(districts) + 0.5))
    nearest = np.sort(distance.argsort(axis=1, kind="stable")[:, :_DISTRICTS_PER_PROVIDER], axis=1)
    provider, district = np.repeat(np.arange(providers), nearest.shape[1]), nearest.ravel()
    pull = np.exp(-distance[provider, district] / 0.7) + 0.002
    return provider, district, pull / np.bincount(district, pull)[district]
