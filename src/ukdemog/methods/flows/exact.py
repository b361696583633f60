"""The likeliest whole flows for a whole target.

Both log-likelihoods are concave, so the best flow is the last one whose final person did not
lower the likelihood. That also settles ties in favour of the larger flow.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Allowances for rounding, without which a tie such as 2 x 3 = 0.6 x 10 could fall either way.
_PRODUCT_TIE = 1 + 4 * np.finfo(float).eps
_LOG_TIE = 1e-12
_NEWTON_STEPS = 3


def fit_net(mean_in: Floats, mean_out: Floats, target: Floats) -> tuple[Floats, Floats]:
    """The smaller flow is the largest whole s with s * (s + |target|) <= the means' product."""
    limit = mean_in * mean_out * _PRODUCT_TIE
    distance = np.abs(target)
    # This form of the quadratic's root does not cancel, so it is out by at most one.
    smaller = np.floor(2 * limit / (distance + np.sqrt(distance**2 + 4 * limit)))
    smaller += (smaller + 1) * (smaller + 1 + distance) <= limit
    smaller -= smaller * (smaller + distance) > limit
    outflow = smaller - np.minimum(target, 0)
    return outflow + target, outflow


def split_total(
    mean_international: Floats, mean_domestic: Floats, total: Floats, confidence: Floats
) -> tuple[Floats, Floats]:
    """Estimate the international flow, prove it, and search for the few that fail the proof."""
    cells = (mean_international, mean_domestic, total, confidence)
    international = _estimate_split(*cells)
    is_reached = (international == 0) | _last_person_fits(np.maximum(international, 1), *cells)
    is_last = (international == total) | ~_last_person_fits(international + 1, *cells)
    wrong = np.flatnonzero(~(is_reached & is_last))
    international[wrong] = _search_split(*(values[wrong] for values in cells))
    return international, total - international


def _last_person_fits(
    flow: Floats, mean_international: Floats, mean_domestic: Floats, total: Floats, weight: Floats
) -> NDArray[np.bool_]:
    gain = weight * np.log(mean_international / flow)
    loss = np.log(mean_domestic / np.maximum(total - flow + 1, 1))
    return gain >= loss - _LOG_TIE


def _estimate_split(
    mean_international: Floats, mean_domestic: Floats, total: Floats, confidence: Floats
) -> Floats:
    """Newton's method for where gain equals loss, on the log odds of the flow in total + 1.

    Single precision is several times as fast, and its misses and overflows are caught later.
    """
    with np.errstate(all="ignore"):
        first, second, people, weight = (
            values.astype(np.float32)
            for values in (mean_international, mean_domestic, total + 1, confidence)
        )
        level, bend = weight * np.log(first / people) - np.log(second / people), weight - 1
        log_odds = (2 * level + bend * np.float32(np.log(4))) / (weight + 1)
        for _ in range(_NEWTON_STEPS):
            spread = 1 + np.exp(log_odds)
            excess = level - weight * log_odds + bend * np.log(spread)
            log_odds += excess / (1 + bend / spread)
        flow: Floats = np.fmin(np.floor(people / (1 + np.exp(-log_odds))), total)
    return flow


def _search_split(
    mean_international: Floats, mean_domestic: Floats, total: Floats, confidence: Floats
) -> Floats:
    """Find the international flow one binary digit at a time, from the highest."""
    international = np.zeros_like(total)
    for digit in reversed(range(int(total.max(initial=0)).bit_length())):
        trial = np.minimum(international + 2.0**digit, np.maximum(total, 1))
        fits = _last_person_fits(trial, mean_international, mean_domestic, total, confidence)
        international += fits * (trial - international)
    return np.minimum(international, total)
