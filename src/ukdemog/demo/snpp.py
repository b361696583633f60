"""ONS's subnational projections: the national ones, shared out among districts."""

from collections.abc import Mapping, Sequence

import numpy as np

from ukdemog.demo import npp
from ukdemog.demo.demography import (
    BASE_YEAR,
    DISTRICT_TOP_AGE,
    SHARE_OF_BIRTHS,
    Floats,
    age_labels,
)
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.formats import csv_bytes
from ukdemog.demo.tables import by_year, grid
from ukdemog.demo.world import ENGLAND_CODE, World
from ukdemog.methods.cohort import close_at

# Each variant's national projection, and how much faster it makes cities grow each year.
_VARIANTS = {
    "principal_proj": ("ppp", 0.0),
    "var_proj_high_intl_migration": ("pph", 0.001),
    "var_proj_low_intl_migration": ("ppl", -0.001),
}
_ZIPPED = "var_proj_low_intl_migration"
_MOTHERS = range(15, 45)


def write(folder: DemoFolder, world: World, national: Mapping[str, npp.Projection]) -> Floats:
    """Gives the principal projection's births in its first year, by district."""
    districts = world.districts
    random = world.random("snpp")
    growth = random.normal(0, 0.003, len(districts))
    fertility = random.lognormal(-0.1 * districts.urbanity, 0.06)
    first_births = {}
    for variant, (code, city_growth) in _VARIANTS.items():
        population = _population(world, national[code], growth + city_growth * districts.urbanity)
        births = _births(national[code], population, fertility)
        first_births[variant] = births[0].sum(axis=(1, 2))
        ages = age_labels(DISTRICT_TOP_AGE, " and over")
        components = {
            "population": _files(world, "Population", ages, npp.YEARS, population),
            "births": _files(world, "Births", list(map(str, _MOTHERS)), npp.YEARS[1:], births),
        }
        for component, files in components.items():
            if variant == _ZIPPED:
                folder.write_zip(f"snpp/{variant}/{BASE_YEAR}snpp{component}.zip", files)
            else:
                for name, content in files.items():
                    folder.write(f"snpp/{variant}/{name}", content)
    principal: Floats = first_births["principal_proj"]
    return principal


def _population(world: World, national: npp.Projection, growth: Floats) -> Floats:
    """By year, district, sex and age."""
    trend = np.exp(np.outer(np.arange(len(npp.YEARS)), growth))
    weights = trend[:, :, None, None] * world.districts.population()
    return _share_out(close_at(national.population, DISTRICT_TOP_AGE), weights)


def _births(national: npp.Projection, population: Floats, fertility: Floats) -> Floats:
    """By year, district, baby's sex and mother's age."""
    births = close_at(national.births, len(_MOTHERS) - 1)
    girls = (births * SHARE_OF_BIRTHS[0]).round(npp.DECIMALS)
    women = population[1:, :, :1, _MOTHERS]
    return _share_out(np.stack([girls, births - girls], axis=1), women * fertility[:, None, None])


def _share_out(totals: Floats, weights: Floats) -> Floats:
    """Rounding the running sum over districts, rather than each district, keeps the totals."""
    running = weights.cumsum(axis=1)
    rounded = (totals[:, None] * running / running[:, -1:]).round(npp.DECIMALS)
    return np.diff(rounded, axis=1, prepend=0)


def _files(
    world: World, component: str, ages: Sequence[str], years: range, counts: Floats
) -> dict[str, bytes]:
    """With ONS's totals beside the detail: regions, England, all ages and persons."""
    regions = list(dict.fromkeys(world.regions))
    members = [np.array([parent == region for parent in world.regions]) for region in regions]
    totals = [counts[:, districts].sum(axis=1) for districts in members] + [counts.sum(axis=1)]
    counts = np.concatenate([counts, np.stack(totals, axis=1)], axis=1)
    counts = np.concatenate([counts, counts.sum(axis=-1, keepdims=True)], axis=-1)
    areas = {
        "AREA_CODE": [*world.districts.codes, *(region.code for region in regions), ENGLAND_CODE],
        "AREA_NAME": [*world.districts.names, *(region.name for region in regions), "England"],
    }
    label = "Births by age of mother" if component == "Births" else component
    by_sex = {"females": counts[:, :, 0], "males": counts[:, :, 1], "persons": counts.sum(axis=2)}
    return {
        f"{BASE_YEAR} SNPP {component} {sex}.csv": csv_bytes(
            grid(areas, {"COMPONENT": [label], "SEX": [sex]}, {"AGE_GROUP": [*ages, "All ages"]})
            | by_year(years, values.round(npp.DECIMALS))
        )
        for sex, values in by_sex.items()
    }
