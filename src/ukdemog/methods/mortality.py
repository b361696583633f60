"""Exponential trends in the probability of death, fitted by least squares on qx itself."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# A row that is zero in all but its first or last year has no finite best decay, so it gets this.
STEEPEST_DECAY = 5.0
_DECAY_GRID = STEEPEST_DECAY * np.sinh(np.linspace(-8, 8, 401)) / np.sinh(8)
_BISECTIONS = 60


@dataclass(frozen=True)
class ExponentialTrend:
    """qx = exp(log_level - decay * time), for each of several series."""

    log_level: Floats
    decay: Floats

    def at(self, times: Floats) -> Floats:
        """The curves, with time as the last axis. A rising one is not bounded at 1."""
        with np.errstate(over="ignore"):
            return np.exp(self.log_level[..., None] - self.decay[..., None] * times)


def fit_exponential(times: Floats, qx: Floats) -> ExponentialTrend:
    """Fit each series along the last axis of `qx`.

    For a given decay the best level has a closed form, which leaves a search in one dimension.
    A grid finds the deepest valley, since a noisy series can have several.
    """
    curves, _ = _curves(_DECAY_GRID, times)
    explained = (qx @ curves.T) ** 2 / (curves**2).sum(axis=-1)
    best = explained.argmax(axis=-1)
    low = _DECAY_GRID[np.maximum(best - 1, 0)]
    high = _DECAY_GRID[np.minimum(best + 1, len(_DECAY_GRID) - 1)]
    for _bisection in range(_BISECTIONS):
        middle = (low + high) / 2
        is_too_low = _error_falls_with_decay(middle, times, qx)
        low, high = np.where(is_too_low, middle, low), np.where(is_too_low, high, middle)

    decay = np.where(np.ptp(qx, axis=-1) == 0, 0.0, (low + high) / 2)
    curves, peak_time = _curves(decay, times)
    with np.errstate(divide="ignore"):
        return ExponentialTrend(np.log(_best_level(curves, qx)) + decay * peak_time, decay)


def _curves(decay: Floats, times: Floats) -> tuple[Floats, Floats]:
    """Exponentials that peak at 1, so that none overflows, and the time of each peak."""
    peak_time = np.where(decay > 0, times.min(), times.max())
    return np.exp(-decay[..., None] * (times - peak_time[..., None])), peak_time


def _best_level(curves: Floats, qx: Floats) -> Floats:
    return np.asarray((qx * curves).sum(axis=-1) / (curves**2).sum(axis=-1))


def _error_falls_with_decay(decay: Floats, times: Floats, qx: Floats) -> NDArray[np.bool_]:
    curves, peak_time = _curves(decay, times)
    residuals = qx - _best_level(curves, qx)[..., None] * curves
    return np.asarray((residuals * curves * (times - peak_time[..., None])).sum(axis=-1) < 0)
