"""ONS's mid-year estimates with components of change, table MYEB2, and confidence rules."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ukdemog.demo import demography
from ukdemog.demo.demography import DISTRICT_TOP_AGE, SHARE_OF_BIRTHS
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import by_year, grid
from ukdemog.demo.workbook import Sheet
from ukdemog.demo.world import Districts, World
from ukdemog.methods.cohort import close_at

Counts = NDArray[np.int64]

_AGES = range(DISTRICT_TOP_AGE + 1)
_LAST_CENSUS = 2021


@dataclass(frozen=True)
class Estimates:
    """Arrays by year, district, sex and age. Components start in the second year."""

    population: Counts
    components: dict[str, Counts]


def simulate(world: World) -> Estimates:
    districts = world.england_and_wales
    random = world.random("mye")
    first_year, *later_years = world.size.estimate_years
    miscount = random.normal(0, 0.012, len(districts))[:, None, None]
    populations = [random.poisson(districts.population(first_year))]
    changes = []
    for year in later_years:
        change, population = _one_year(districts, year, populations[-1], random)
        # Only a census reveals the change that no component explains.
        error = random.normal(miscount, 0.01, population.shape) * demography.mobility()[_AGES]
        change["unattrib"] = np.rint(population * error * (year <= _LAST_CENSUS)).astype(np.int64)
        changes.append(change)
        populations.append(population + change["unattrib"])
    return Estimates(
        np.stack(populations),
        {name: np.stack([change[name] for change in changes]) for name in changes[0]},
    )


def write(folder: DemoFolder, world: World, estimates: Estimates) -> None:
    districts, years = world.england_and_wales, world.size.estimate_years
    areas = {
        "ladcode23": districts.codes,
        "laname23": districts.names,
        "country": [code[0] for code in districts.codes],
    }
    columns = grid(areas, {"sex": ["F", "M"]}, {"age": _AGES})
    columns |= by_year((f"population_{year}" for year in years), estimates.population)
    for name, counts in estimates.components.items():
        published = [year for year in years[1:] if name != "unattrib" or year <= _LAST_CENSUS]
        columns |= by_year((f"{name}_{year}" for year in published), counts[: len(published)])

    stem = f"mye/myebtablesenglandwales{years[0]}{years[-1]}"
    if world.size.fits_in_excel:
        title = f"MYEB2: fictional components of change, mid-{years[0]} to mid-{years[-1]}"
        folder.write_workbook(f"{stem}.xlsx", {"MYEB2 (2023 Geography)": Sheet(columns, [title])})
    else:
        folder.write_csv(f"{stem}.csv", columns)
    _write_confidence(folder, districts)


def _one_year(
    districts: Districts, year: int, last_year: Counts, random: np.random.Generator
) -> tuple[dict[str, Counts], Counts]:
    """The components and the population. Leavers are drawn from those present, so none runs out."""
    births = np.zeros_like(last_year)
    expected = last_year[:, 0] @ demography.fertility_rates()[_AGES]
    births[..., 0] = random.poisson(np.outer(expected, SHARE_OF_BIRTHS))
    present = births.copy()
    present[..., 1:] = last_year[..., :-1]
    present[..., -1] += last_year[..., -1]

    deaths = random.binomial(present, _death_rates(year))
    present -= deaths
    change = {"births": births, "deaths": deaths}
    usual = districts.population(year)
    for kind, (arriving, leaving) in _migration_rates(districts).items():
        inflow, outflow = random.poisson(usual * arriving), random.binomial(present, leaving)
        change |= {f"{kind}_in": inflow, f"{kind}_out": outflow, f"{kind}_net": inflow - outflow}
        present += inflow - outflow

    # Armed forces and prisoners: mostly young men.
    special = np.outer([0.0003, 0.003], demography.hump(25, 6)[_AGES])
    change["special_change"] = random.binomial(present, special) - random.binomial(present, special)
    change["other_adjust"] = random.binomial(present, 0.0001) - random.binomial(present, 0.0001)
    return change, present + change["special_change"] + change["other_adjust"]


def _death_rates(year: int) -> demography.Floats:
    people = demography.age_structure(year)
    deaths = people * demography.death_probabilities(year)
    return close_at(deaths, _AGES[-1]) / close_at(people, _AGES[-1])


def _migration_rates(districts: Districts) -> dict[str, tuple[demography.Floats, ...]]:
    """The rates of arriving and of leaving, by district and age."""
    mobility = demography.mobility()[_AGES]
    abroad = mobility * np.exp(0.8 * districts.urbanity)[:, None, None]
    # Students arrive and graduates leave, so that each district keeps its age structure.
    bias = np.log(districts.age_bias())[:, None, :]
    pull = np.diff(bias, prepend=bias[..., :1])
    return {
        "internal": (0.16 * mobility + pull.clip(0), 0.16 * mobility + (-pull).clip(0)),
        "international": (0.036 * abroad, 0.022 * abroad),
    }


def _write_confidence(folder: DemoFolder, districts: Districts) -> None:
    """No two rules match the same cell."""
    folder.write_csv(
        "mye/confidence.csv",
        {
            "series": ["upc_by_type", "upc_by_type", "abpe_split"],
            "direction": ["in", "out", "in"],
            "confidence": [0.4, 0.15, 1.5],
            "area_code": [districts.codes[districts.urbanity.argmax()], None, None],
            "sex": [None, "male", None],
            "age_from": [18, 20, None],
            "age_to": [24, 34, None],
            "year": [None, None, _LAST_CENSUS],
        },
    )
