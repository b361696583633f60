"""One nation's districts, moved on from their estimates a cohort at a time.

Arrays have the axes year, district, sex and age, less any that do not apply. The last age is
open-ended. NaN marks what is not known, and a step then does without it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ukdemog.methods.cohort import FEMALE, Floats, close_at_top

MOTHERS = slice(15, 45)


@dataclass(frozen=True)
class Change:
    """A population at the start and the end of a year, or of each year."""

    start: Floats
    end: Floats

    def __getitem__(self, index: int | slice) -> "Change":
        return Change(self.start[index], self.end[index])

    @property
    def is_known(self) -> NDArray[np.bool_]:
        return np.asarray(~np.isnan(self.start[..., 0, 0] + self.end[..., 0, 0]))


@dataclass(frozen=True)
class Weights:
    first_year: float
    """The weight of a district's own trend, against its published projection."""
    decay: float
    unprojected_decay: float
    """With no published projection, the trend fades at this rate into the nation's."""
    fading: Floats | float = 1
    """By age: how many times as fast as `decay` the weight fades. Below 0, it grows up to 1."""

    def after(self, years: int) -> Floats:
        # A decay of 0 has no negative power.
        faded = max(self.decay**years, 1e-30)
        return np.asarray(np.minimum(self.first_year * faded**self.fading, 1))


@dataclass(frozen=True)
class Outlook:
    """What guides each year ahead."""

    published: Change
    national: Change
    births_growth: Floats
    """By year and district: births, as a multiple of those of the year before."""


def project(jump_off: Floats, history: Change, outlook: Outlook, weights: Weights) -> Floats:
    """The population at the end of each year of the outlook. `history` sets the trend."""
    trend = _mean(history)
    # One district's trend in fertility is mostly chance, and would compound.
    shared_trend = Change(np.nansum(trend.start, axis=0), np.nansum(trend.end, axis=0))
    infant_sexes = _infant_sexes(jump_off)
    population, years = jump_off, []
    for ahead, births_growth in enumerate(outlook.births_growth):
        published, national = outlook.published[ahead], outlook.national[ahead]
        weight = np.where(
            published.is_known[:, None, None],
            weights.after(ahead),
            weights.unprojected_decay**ahead,
        )
        own = _follow(population, trend, infants=shared_trend)
        guided = _first_known(
            _follow(population, published),
            _share_of_national_step(population, own, national),
            own,
        )
        blended = guided + weight * (_first_known(own, guided) - guided)
        moved = _control(blended, population, national)
        nowcast = population[..., 0] * births_growth[:, None]
        infants = np.where(np.isnan(nowcast), moved[..., 0], nowcast).sum(axis=-1, keepdims=True)
        moved[..., 0] = infants * infant_sexes
        years.append(population := moved)
    return np.stack(years)


def without_shocks(history: Change, most: float) -> Change:
    """A year in which a district's total moved by more than the fraction `most` is no trend."""
    growth = _ratio(history.end.sum(axis=(-2, -1)), history.start.sum(axis=(-2, -1)))
    is_shock = np.abs(growth - 1) > most
    is_shock &= (history.is_known & ~is_shock).any(axis=0)
    return Change(np.where(is_shock[..., None, None], np.nan, history.start), history.end)


def step_cohorts(cohorts: Floats, start: Floats, end: Floats) -> Floats:
    """By the reference's number where it grew, and by its proportion where it shrank."""
    return np.where(end >= start, cohorts + end - start, cohorts * _ratio(end, start))


def _follow(population: Floats, cohorts: Change, infants: Change | None = None) -> Floats:
    older = step_cohorts(_aged(population), _aged(cohorts.start), cohorts.end[..., 1:])
    infants = infants or cohorts
    before, after = (
        _infants_per_woman(side).sum(axis=-1, keepdims=True)
        for side in (infants.start, infants.end)
    )
    return _with_infants(older, _infants_per_woman(population) * _ratio(after, before))


def _share_of_national_step(population: Floats, own: Floats, national: Change) -> Floats:
    """Each district keeps its share of each sex and age, as the nation moves on."""
    total = population.sum(axis=0)
    whole = _first_known(_follow(total, national), own.sum(axis=0))
    return population * _ratio(whole, total)


def _control(blended: Floats, population: Floats, national: Change) -> Floats:
    if not national.is_known:
        return blended
    return blended * _ratio(_follow(population.sum(axis=0), national), blended.sum(axis=0))


def _mean(history: Change) -> Change:
    """Each district's mean start and end, over the years that it has."""
    is_known = history.is_known[..., None, None]
    years = np.where(is_known.any(axis=0), is_known.sum(axis=0), np.nan)
    start, end = (np.where(is_known, side, 0).sum(axis=0) for side in (history.start, history.end))
    return Change(start / years, end / years)


def _aged(population: Floats) -> Floats:
    """The cohorts that will be aged 1 and over."""
    return close_at_top(population)


def _infant_sexes(population: Floats) -> Floats:
    """Each sex's share, over all districts: one district's is chance, and should not persist."""
    infants = np.nansum(population[..., 0], axis=0)
    return _ratio(infants, infants.sum())


def _infants_per_woman(population: Floats) -> Floats:
    women = _women(population[..., MOTHERS])
    return population[..., 0] / np.where(women == 0, np.inf, women)


def _with_infants(older: Floats, infants_per_woman: Floats) -> Floats:
    women = _women(older[..., MOTHERS.start - 1 : MOTHERS.stop - 1])
    return np.concatenate([(infants_per_woman * women)[..., None], older], axis=-1)


def _women(mothers_ages: Floats) -> Floats:
    return np.asarray(mothers_ages[..., FEMALE, :].sum(axis=-1, keepdims=True))


def _ratio(top: Floats, bottom: Floats) -> Floats:
    """A change from nobody has no proportion, so it counts as none."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(bottom == 0, 1, top / bottom)


def _first_known(first: Floats, *others: Floats) -> Floats:
    for other in others:
        if not np.isnan(first).any():
            break
        first = np.where(np.isnan(first), other, first)
    return first
