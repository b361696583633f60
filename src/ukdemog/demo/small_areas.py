"""LSOAs' estimates in two years, one district's wards, and the lookups that join them up."""

import numpy as np

from ukdemog.demo import estimates
from ukdemog.demo.demography import DISTRICT_TOP_AGE, Floats
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import Column
from ukdemog.demo.world import World

LSOAS_PER_DISTRICT = 4
YEARS = (estimates.YEARS[-1] - 3, estimates.YEARS[-1])
_AGES = np.arange(DISTRICT_TOP_AGE + 1)
_WARD_OF_LSOA = (0, 1, 1, 1)


def lsoa_code(index: int) -> str:
    return f"E019{index + 1:05}"


def ward_code(district: int, ward: int) -> str:
    return f"E059{2 * district + ward + 1:05}"


def write(folder: DemoFolder, world: World) -> None:
    districts = world.districts
    lsoas = [divmod(i, LSOAS_PER_DISTRICT) for i in range(len(districts) * LSOAS_PER_DISTRICT)]
    codes = [lsoa_code(i) for i in range(len(lsoas))]
    names = [f"{districts.names[d]} {n // 2 + 1:03}{'AB'[n % 2]}" for d, n in lsoas]
    parents = [districts.codes[district] for district, _ in lsoas]
    wards = [ward_code(district, _WARD_OF_LSOA[n]) for district, n in lsoas]
    ward_names = [f"{districts.names[d]} Heath" if _WARD_OF_LSOA[n] else "Castle" for d, n in lsoas]
    folder.write_csv(
        "geography/LSOA21_WD24_LAD24_EW_LU.csv",
        {
            "LSOA21CD": codes,
            "LSOA21NM": names,
            "WD24CD": wards,
            "WD24NM": ward_names,
            "LAD24CD": parents,
        },
    )
    folder.write_csv(
        "geography/MSOA21_LAD23_EW_LU.csv",
        {
            "MSOA21CD": [f"E029{i + 1:05}" for i in range(len(lsoas) // 2)],
            "MSOA21NM": [name[:-1] for name in names[::2]],
            "LAD23CD": parents[::2],
        },
    )
    people = _people(world)
    folder.write_csv(
        "small_areas/lsoa_estimates.csv",
        {"LSOA21CD": codes * len(YEARS), "year": np.repeat(YEARS, len(codes))}
        | _by_sex_and_age(np.concatenate(people)),
    )
    # The first district has its wards' own estimates, which the best fit would miss.
    first = people[-1][:LSOAS_PER_DISTRICT]
    own = np.rint([first[0] + 0.1 * first[1], first[1:].sum(axis=0) - 0.1 * first[1]])
    folder.write_csv(
        "small_areas/ward_estimates.csv",
        {"WD24CD": wards[:2], "year": [YEARS[-1]] * 2} | _by_sex_and_age(own),
    )


def _people(world: World) -> list[Floats]:
    """For each year, by LSOA, sex and age. Some of an LSOA's character is in its cohorts."""
    random, shape = world.random("small areas"), (len(world.districts), LSOAS_PER_DISTRICT, 1, 1)
    character = random.normal(0, 0.2, shape) + random.normal(0, 0.005, shape) * (_AGES - 40)
    cohorts = random.normal(0, 0.1, (*shape[:2], 2, 2 * len(_AGES)))
    found = []
    for year in YEARS:
        pull = character + cohorts[..., _AGES + YEARS[-1] - year] + random.normal(0, 0.02, shape)
        shares = np.exp(pull) / np.exp(pull).sum(axis=1, keepdims=True)
        people = random.poisson(shares * world.districts.population(year)[:, None])
        found.append(people.reshape(-1, 2, len(_AGES)).astype(float))
    return found


def _by_sex_and_age(people: Floats) -> dict[str, Column]:
    return {f"{sex}{age}": people[:, at, age] for at, sex in enumerate("FM") for age in _AGES}
