"""Smooth schedules by sex and age, shaped like those of a rich, ageing country.

Sex is an axis of two, female then male, and age is the last axis.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

SEXES = ("female", "male")
BASE_YEAR = 2018
AGES = np.arange(126.0)
DISTRICT_TOP_AGE = 90
SHARE_OF_BIRTHS = np.array([100, 105]) / 205
MORTALITY_IMPROVEMENT = 0.016
"""The yearly fall in death rates, before it tapers at the oldest ages."""
IMPROVEMENT_BY_VARIANT = {"p": MORTALITY_IMPROVEMENT, "h": 0.023, "l": 0.008, "n": 0.0}
"""By the second letter of the code of a national projection."""


def hump(peak: float, width: float) -> Floats:
    """A bell curve over age, of height one."""
    return np.exp(-0.5 * ((AGES - peak) / width) ** 2)


def ramp(midpoint: float, width: float) -> Floats:
    """An S-curve over age, from zero to one."""
    return 1 / (1 + np.exp((midpoint - AGES) / width))


def death_probabilities(year: float, improvement: float = MORTALITY_IMPROVEMENT) -> Floats:
    """By sex and age. `improvement` applies after the base year, so variants share a past."""
    ageing = np.outer([0.0000058, 0.0000089], np.exp(0.111 * AGES))
    accidents = np.outer([0.00015, 0.0004], ramp(18, 2))
    infancy = np.outer([0.0033, 0.004], np.exp(-3 * AGES))
    hazard = 0.00007 + infancy + accidents + ageing / (1 + 0.6 * ageing)
    progress = (year - BASE_YEAR) * (improvement if year > BASE_YEAR else MORTALITY_IMPROVEMENT)
    qx: Floats = 1 - np.exp(-hazard * np.exp(-progress * (1 - 0.9 * ramp(93, 4))))
    return qx


def survivors(qx: Floats) -> Floats:
    """The share of newborns who reach each age."""
    return np.cumprod(1 - qx, axis=-1) / (1 - qx)


def life_expectancy(qx: Floats) -> Floats:
    alive = survivors(qx)
    years_left: Floats = np.cumsum(alive[..., ::-1], axis=-1)[..., ::-1] / alive - 0.5
    return years_left


def fertility_rates(children_per_woman: float = 1.7) -> Floats:
    shape = hump(30.5, 5.6) * ((AGES >= 15) & (AGES <= 46))
    return children_per_woman * shape / float(shape.sum())


def mobility() -> Floats:
    """The likelihood of moving home: about one at its peak, and nil from 100."""
    return (0.08 + 0.2 * np.exp(-AGES / 8) + 0.6 * hump(21, 3) + 0.5 * hump(29, 7)) * (AGES < 100)


def age_structure(year: int) -> Floats:
    """People by sex and age, as a share of the base year's total."""
    return _people(year) / float(_people(BASE_YEAR).sum())


def _people(year: int) -> Floats:
    born = year - AGES - BASE_YEAR
    baby_booms = 1 + 0.08 * np.cos(2 * np.pi * (born + 2) / 26)
    # Births have lately fallen to the level that the projections start from.
    baby_booms *= 1 - 0.19 / (1 + np.exp(-(born + 7) / 2.5))
    settlers = 1 + 0.16 * ramp(23, 3)
    # The living met the higher death rates of earlier years.
    alive = survivors(death_probabilities(year - 15))
    people: Floats = SHARE_OF_BIRTHS[:, None] * np.exp(0.003 * born) * baby_booms * settlers * alive
    return people


def age_labels(top_age: int, open_ended: str = "+") -> list[str]:
    return [*map(str, range(top_age)), f"{top_age}{open_ended}"]
