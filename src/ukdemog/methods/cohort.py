"""Cohort projections: a population aged one year at a time.

Arrays have the axes year, scenario, sex and age, in that order, less any that do not apply.
The last age is open-ended. Events are filed by age at the end of their year.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

FEMALE, MALE = 0, 1
REPLACEMENT_FERTILITY = 2.075
"""Children for each woman, as in ONS's variant."""


@dataclass(frozen=True)
class Projection:
    """The population at the end of a year, or of each year, and the events that led to it."""

    population: Floats
    births: Floats
    """At age 0, by the baby's sex."""
    deaths: Floats
    net_migration: Floats
    unmet_emigration: Floats
    """Emigration left out of `net_migration` because too few people were there to leave."""
    births_to_mothers: Floats
    """By the mother's age; NaN where the method does not know it."""


@dataclass(frozen=True)
class Assumptions:
    fertility: Floats
    """Births for each woman of an age. There is no sex axis."""
    qx: Floats
    """By age at the start of the year, after one more entry for those born during it."""
    net_migration: Floats
    """By age at the end of the year."""


def project_by_crude_rates(
    base: Floats,
    qx: Floats,
    birth_rates: Floats,
    migration_rates: Floats,
    *,
    oldest_migrant_age: int,
    share_of_boys: float,
) -> Projection:
    """Project with births and migrants in proportion to last year's total.

    `qx` is by age at the start of the year. Neither babies nor migrants die in their first year.
    """
    migrant_shares = np.zeros(base.shape[-2:])
    migrant_shares[:, : oldest_migrant_age + 1] = 1
    migrant_shares /= migrant_shares.sum()
    years = []
    population = base
    for year_qx, birth_rate, migration_rate in zip(qx, birth_rates, migration_rates, strict=True):
        total = population.sum(axis=(-2, -1))
        births = _by_sex(birth_rate * total, share_of_boys)
        deaths = population * year_qx
        at_home = close_at_top(_after(births, population - deaths))
        wanted = migration_rate * total[..., None, None] * migrant_shares
        migration = np.maximum(wanted, -at_home)
        population = at_home + migration
        years.append(
            Projection(
                population=population,
                births=_after(births, np.zeros_like(population[..., 1:])),
                deaths=close_at_top(_after(np.zeros_like(births), deaths)),
                net_migration=migration,
                unmet_emigration=migration - wanted,
                births_to_mothers=np.full_like(population, np.nan),
            )
        )
    return _stack(years)


def project_by_components(
    base: Floats, assumptions: Assumptions, *, share_of_boys: float
) -> Projection:
    """Project as ONS does, from fertility, mortality and migration by age."""
    years = []
    population = base
    for fertility, qx, migration in zip(
        assumptions.fertility, assumptions.qx, assumptions.net_migration, strict=True
    ):
        years.append(_component_year(population, fertility, qx, migration, share_of_boys))
        population = years[-1].population
    return _stack(years)


def implied_assumptions(
    start: Floats, end: Floats, births_to_mothers: Floats, deaths: Floats, *, share_of_boys: float
) -> Assumptions:
    """Those with which `project_by_components` takes each year's `start` to its `end`.

    Net migration is what births and deaths leave unexplained.
    """
    cohorts = close_at_top(_after(_by_sex(births_to_mothers.sum(axis=-1), share_of_boys), start))
    migration = end - cohorts + deaths
    qx = quotient(deaths, cohorts + migration / 2)
    return Assumptions(
        fertility=quotient(births_to_mothers, (start + end)[..., FEMALE, :] / 2),
        qx=np.concatenate([qx, qx[..., -1:]], axis=-1),
        net_migration=migration,
    )


def quotient(top: Floats, bottom: Floats, if_empty: float = 0) -> Floats:
    return np.asarray(np.divide(top, bottom, out=np.full_like(top, if_empty), where=bottom > 0))


def at_level(assumptions: Assumptions, code: str, first: int) -> Assumptions:
    """The principal's assumptions, at the levels of an NPP code from the year at position `first`.

    Its letters are fertility (`r`eplacement or `c`onstant), mortality (`n`o improvement) and
    migration (`z`ero).
    """

    def from_first(values: Floats, later: Floats | float) -> Floats:
        changed = values.copy()
        changed[first:] = later
        return changed

    fertility, changes = assumptions.fertility, {}
    if code[0] == "r":
        pattern = fertility[first:] / fertility[first:].sum(axis=-1, keepdims=True)
        changes["fertility"] = from_first(fertility, REPLACEMENT_FERTILITY * pattern)
    if code[0] == "c":
        changes["fertility"] = from_first(fertility, fertility[first])
    if code[1] == "n":
        changes["qx"] = from_first(assumptions.qx, assumptions.qx[first])
    if code[2] == "z":
        changes["net_migration"] = from_first(assumptions.net_migration, 0)
    return replace(assumptions, **changes)


def by_age_at_year_end(by_age_on_moving: Floats) -> Floats:
    """Half of those who move have a birthday between then and the end of the year."""
    half = by_age_on_moving / 2
    return half + close_at_top(_after(np.zeros(half.shape[:-1]), half))


def close_at(values: Floats, top_age: int) -> Floats:
    """Sum the ages from `top_age` up into one open-ended age."""
    oldest = values[..., top_age:].sum(axis=-1, keepdims=True)
    return np.concatenate([values[..., :top_age], oldest], axis=-1)


def close_at_top(aged: Floats) -> Floats:
    """Return those who have aged past the open-ended age to it."""
    return close_at(aged, aged.shape[-1] - 2)


def spread_open_age(population: Floats, top_age: int) -> Floats:
    """Share the open-ended age evenly among the ages from its own to `top_age`."""
    width = top_age - population.shape[-1] + 2
    if width <= 1:
        return close_at(population, top_age)
    spread = np.repeat(population[..., -1:] / width, width, axis=-1)
    return np.concatenate([population[..., :-1], spread], axis=-1)


def _component_year(
    population: Floats, fertility: Floats, qx: Floats, migration: Floats, share_of_boys: float
) -> Projection:
    wanted = np.concatenate([migration, np.zeros_like(migration[..., :1])], axis=-1)

    # Births depend on the women alive at the end of the year, so those are aged first.
    no_births = np.zeros(population.shape[:-1])
    older, _, _ = _migrate_and_survive(_after(no_births, population), qx, wanted)
    women = (population + close_at_top(older))[..., FEMALE, :] / 2
    births_to_mothers = np.zeros_like(population)
    births_to_mothers[..., FEMALE, :] = fertility * women
    births = _by_sex(births_to_mothers[..., FEMALE, :].sum(axis=-1), share_of_boys)

    survivors, deaths, applied = _migrate_and_survive(_after(births, population), qx, wanted)
    return Projection(
        population=close_at_top(survivors),
        births=_after(births, np.zeros_like(population[..., 1:])),
        deaths=close_at_top(deaths),
        net_migration=close_at_top(applied),
        unmet_emigration=close_at_top(applied - wanted),
        births_to_mothers=births_to_mothers,
    )


def _migrate_and_survive(
    cohorts: Floats, qx: Floats, wanted: Floats
) -> tuple[Floats, Floats, Floats]:
    """Survivors, deaths and applied migration, with half of the migrants at risk of death."""
    emptying = -2 * cohorts * (1 - qx) / (2 - qx)
    migration = np.maximum(wanted, emptying)
    at_risk = cohorts + migration / 2
    survivors = np.where(wanted > emptying, at_risk * (1 - qx) + migration / 2, 0)
    return np.maximum(survivors, 0), at_risk * qx, migration


def _by_sex(births: Floats, share_of_boys: float) -> Floats:
    return np.stack([births * (1 - share_of_boys), births * share_of_boys], axis=-1)


def _after(newborn: Floats, older: Floats) -> Floats:
    return np.concatenate([newborn[..., None], older], axis=-1)


def _stack(years: Sequence[Projection]) -> Projection:
    names = [field.name for field in fields(Projection)]
    return Projection(**{name: np.stack([getattr(y, name) for y in years]) for name in names})
