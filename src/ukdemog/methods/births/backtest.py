"""Forecasts from past origins, made with only what was known at the time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ukdemog.methods.births import ets, fallbacks, national, pooled
from ukdemog.methods.births.panel import Floats, Forecast, Indices, Panel, latest_known
from ukdemog.workers import spare_cores

FITS_WORTH_A_PROCESS = 1000


@dataclass(frozen=True)
class Trial:
    """One method's forecasts of births from one origin to one target step."""

    method: str
    origin: int
    target: int
    areas: Indices
    predicted: Floats
    lower: Floats  # NaN where the method has no interval
    upper: Floats
    fallbacks: list[str | None]


@dataclass(frozen=True)
class _Origin:
    step: int
    targets: list[int]
    areas: Indices  # the rows of the whole panel that `known` holds
    known: Panel


def run(
    panel: Panel,
    level: float,
    min_ratios: int,
    horizon_steps: int,
    national_shock: float = national.UNSEEN_SHOCK,
) -> Iterator[Trial]:
    """Try every method from each step that has `min_ratios` ratio dates up to it."""
    origins = list(_origins(panel, min_ratios, horizon_steps))
    fits = sum(len(origin.areas) for origin in origins)
    with spare_cores(worthwhile=fits >= FITS_WORTH_A_PROCESS, most=len(origins)) as workers:
        smoothing = [workers.submit(ets.forecast, o.known, level, min_ratios) for o in origins]
        shared = [_pooled(origin, level, min_ratios, national_shock) for origin in origins]
        smoothed = [job.result() for job in smoothing]
    for origin, by_ets, by_pool in zip(origins, smoothed, shared, strict=True):
        yield from _trials(panel, origin, by_ets, by_pool)


def _origins(panel: Panel, min_ratios: int, horizon_steps: int) -> Iterator[_Origin]:
    ratio_steps = np.flatnonzero(np.isfinite(panel.ratios).any(axis=0)).tolist()
    for origin in ratio_steps[min_ratios - 1 :]:
        if targets := [step for step in ratio_steps if origin < step <= origin + horizon_steps]:
            known = panel.through(targets[-1]).without_births_after(origin)
            included = known.can_be_forecast()
            yield _Origin(origin, targets, np.flatnonzero(included), known.select(included))


def _pooled(origin: _Origin, level: float, min_ratios: int, shock: float) -> list[Forecast]:
    """One forecast for each target. Later counts would help, but a nowcast never has them."""
    parameters = pooled.fit(origin.known)
    return [
        pooled.forecast(origin.known.through(target), parameters, level, min_ratios, shock)
        for target in origin.targets
    ]


def _trials(
    panel: Panel, start: _Origin, smoothed: Forecast, by_pool: list[Forecast]
) -> Iterator[Trial]:
    origin, areas, known = start.step, start.areas, start.known
    last_births = latest_known(known.births)[:, origin]
    stale = np.isnan(known.births[:, origin])
    for target, shared in zip(start.targets, by_pool, strict=True):
        rows = np.flatnonzero(np.isfinite(panel.ratios[areas, target]))
        no_bound = np.full(len(rows), np.nan)
        labels = [fallbacks.MISSING_HALF_YEAR if stale[row] else None for row in rows]
        yield Trial(
            "naive", origin, target, areas[rows], last_births[rows], no_bound, no_bound, labels
        )

        patients = known.step_counts[rows, target]
        for method, forecast in (("ets", smoothed), ("pooled", shared)):
            yield Trial(
                method,
                origin,
                target,
                areas[rows],
                forecast.ratio[rows, target] * patients,
                forecast.lower[rows, target] * patients,
                forecast.upper[rows, target] * patients,
                [forecast.fallbacks[row] for row in rows],
            )
