"""The split normal distribution, and its fit to a shifted gamma."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import minimize
from scipy.special import gammainc, gammaincinv, ndtr, ndtri

Floats = NDArray[np.float64]

_FIT_POINTS = 1_000
_GAP_POINTS = 10_000
_SEARCHES = 3


@dataclass(frozen=True)
class SplitNormal:
    """Halves of two normal curves, scaled to meet at their shared mode."""

    mode: float
    sd_left: float
    sd_right: float

    def __post_init__(self) -> None:
        if not (
            np.isfinite(self.mode) and 0 < self.sd_left < np.inf and 0 < self.sd_right < np.inf
        ):
            raise ValueError(f"A split normal needs a finite mode and positive sds, not {self}.")

    def cdf(self, x: ArrayLike) -> Floats:
        distance = np.asarray(x, float) - self.mode
        below = 2 * self._left_share * ndtr(distance / self.sd_left)
        above = 2 * (1 - self._left_share) * ndtr(-distance / self.sd_right)
        return np.where(distance <= 0, below, 1 - above)[()]

    def quantile(self, p: ArrayLike) -> Floats:
        p = np.asarray(p, float)
        if not ((p >= 0) & (p <= 1)).all():
            raise ValueError(f"A probability must be from 0 to 1, not {p}.")
        left = self.sd_left * ndtri(p / (2 * self._left_share))
        right = -self.sd_right * ndtri((1 - p) / (2 * (1 - self._left_share)))
        return self.mode + np.where(p <= self._left_share, left, right)

    @property
    def _left_share(self) -> float:
        return self.sd_left / (self.sd_left + self.sd_right)


def fit_to_gamma(shift: float, shape: float, rate: float) -> SplitNormal:
    """The split normal with the mode of shift + Gamma(shape, rate) whose CDF strays least."""
    _check_gamma(shift, shape, rate)
    # The fit depends only on the shape, so it is made at rate 1 and then moved and scaled.
    mode = shape - 1
    probabilities = _probabilities(_FIT_POINTS)
    points = gammaincinv(shape, probabilities)

    def gap(log_sds: Floats) -> float:
        return float(np.abs(SplitNormal(mode, *np.exp(log_sds)).cdf(points) - probabilities).max())

    left_share = gammainc(shape, mode)
    log_sds = np.log(2 * np.sqrt(shape) * np.array([left_share, 1 - left_share]))
    # A simplex can stall on a crease of the largest gap, which a fresh one gets past.
    for _ in range(_SEARCHES):
        simplex = log_sds + 0.1 * np.array([[0, 0], [1, 0], [0, 1]])
        log_sds = minimize(
            gap,
            log_sds,
            method="Nelder-Mead",
            options={"initial_simplex": simplex, "xatol": 1e-7, "fatol": 1e-10},
        ).x
    sd_left, sd_right = np.exp(log_sds) / rate
    return SplitNormal(shift + mode / rate, float(sd_left), float(sd_right))


def largest_gap(fit: SplitNormal, shift: float, shape: float, rate: float) -> float:
    """The largest difference between the CDFs of `fit` and of shift + Gamma(shape, rate)."""
    _check_gamma(shift, shape, rate)
    probabilities = _probabilities(_GAP_POINTS)
    points = shift + gammaincinv(shape, probabilities) / rate
    return float(np.abs(fit.cdf(points) - probabilities).max())


def _probabilities(count: int) -> Floats:
    """From 0 to 1, closer together in the tails, where quantiles spread out."""
    return (1 - np.cos(np.linspace(0, np.pi, count))) / 2


def _check_gamma(shift: float, shape: float, rate: float) -> None:
    if not np.isfinite(shift):
        raise ValueError(f"The gamma's shift must be a finite number, not {shift}.")
    if not 1 < shape < np.inf:
        raise ValueError(f"The gamma's shape must be above 1, so that it has a peak, not {shape}.")
    if not 0 < rate < np.inf:
        raise ValueError(f"The gamma's rate must be above 0, not {rate}.")
