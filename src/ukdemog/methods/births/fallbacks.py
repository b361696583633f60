"""Names for troubled series, and the forecast that stands in when no model can be fitted."""

from statistics import NormalDist

import numpy as np

from ukdemog.methods.births.panel import Floats, Panel

FIT_FAILED = "fit_failed"
ZERO_BIRTHS = "zero_births"
CONSTANT_SERIES = "constant_series"
SHORT_SERIES = "short_series"
MISSING_HALF_YEAR = "missing_half_year"
DISTRICT_FALLBACK = "district_fallback"

# A cautious round figure for how far a ratio moves in half a year, however large the area.
ASSUMED_SHOCK = 0.01


def normal_quantile(level: float) -> float:
    """Standard deviations on each side of a central interval."""
    return NormalDist().inv_cdf((1 + level) / 2)


def random_walk_margin(ratios: Floats, shock: float, level: float) -> Floats:
    """The relative margin at each step, growing from the last at which any ratio is known.

    `shock` is the deviation of one step.
    """
    is_known = np.isfinite(np.atleast_2d(ratios)).any(axis=0)
    steps_ahead = np.maximum(np.arange(is_known.size) - np.flatnonzero(is_known)[-1], 0)
    return np.asarray(normal_quantile(level) * shock * np.sqrt(steps_ahead))


def is_constant(series: Floats) -> bool:
    """Whether three or more values agree to within rounding error."""
    known = series[np.isfinite(series)]
    return len(known) >= 3 and bool(np.ptp(known) <= 1e-9 * known.max())


def diagnose(panel: Panel, min_ratios: int) -> list[str | None]:
    """Name each area's gravest trouble, if it has any."""
    latest_births = np.flatnonzero(np.isfinite(panel.births).any(axis=0))[-1]
    return [_trouble(ratios[: latest_births + 1], min_ratios) for ratios in panel.ratios]


def _trouble(ratios: Floats, min_ratios: int) -> str | None:
    known = np.flatnonzero(np.isfinite(ratios))
    if (ratios == 0).any():
        return ZERO_BIRTHS
    if is_constant(ratios):
        return CONSTANT_SERIES
    if len(known) < min_ratios:
        return SHORT_SERIES
    if len(known) < len(ratios) - known[0]:
        return MISSING_HALF_YEAR
    return None


def carry_forward(ratios: Floats, counts: Floats, level: float) -> tuple[Floats, Floats]:
    """Treat one series as a random walk; return its centre and margin at every step.

    A few points can agree by luck, so a step's variance is never taken to be less than
    the Poisson variance of the births plus the assumed shock.
    """
    steps = np.arange(len(ratios))
    known = np.flatnonzero(np.isfinite(ratios))
    ratio, count = ratios[known[-1]], counts[known[-1]]
    variance = max(ratio * count, 1.0) / count**2 + (ASSUMED_SHOCK * ratio) ** 2
    if len(known) > 1:
        variance = max(variance, np.mean(np.diff(ratios[known]) ** 2 / np.diff(known)))
    steps_from_known = np.abs(steps[:, None] - known).min(axis=1)
    return (
        np.interp(steps, known, ratios[known]),
        normal_quantile(level) * np.sqrt(variance * steps_from_known),
    )
