"""Forecasts from past origins, made with only what was known at the time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ukdemog.methods.births import ets, fallbacks, pooled
from ukdemog.methods.births.panel import Floats, Indices, Panel, latest_known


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


def run(panel: Panel, level: float, min_ratios: int, horizon_steps: int) -> Iterator[Trial]:
    """Try every method from each step that has `min_ratios` ratio dates up to it."""
    ratio_steps = np.flatnonzero(np.isfinite(panel.ratios).any(axis=0)).tolist()
    for origin in ratio_steps[min_ratios - 1 :]:
        targets = [step for step in ratio_steps if origin < step <= origin + horizon_steps]
        if targets:
            yield from _from_origin(panel, origin, targets, level, min_ratios)


def _from_origin(
    panel: Panel, origin: int, targets: list[int], level: float, min_ratios: int
) -> Iterator[Trial]:
    known = panel.through(targets[-1]).without_births_after(origin)
    included = known.can_be_forecast()
    known, areas = known.select(included), np.flatnonzero(included)

    last_births = latest_known(known.births)[:, origin]
    stale = np.isnan(known.births[:, origin])
    smoothed = ets.forecast(known, level, min_ratios)
    parameters = pooled.fit(known)
    for target in targets:
        rows = np.flatnonzero(np.isfinite(panel.ratios[areas, target]))
        no_bound = np.full(len(rows), np.nan)
        labels = [fallbacks.MISSING_HALF_YEAR if stale[row] else None for row in rows]
        yield Trial(
            "naive", origin, target, areas[rows], last_births[rows], no_bound, no_bound, labels
        )

        # Counts after the target would help, but the newest estimates never have them.
        shared = pooled.forecast(known.through(target), parameters, level, min_ratios)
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
