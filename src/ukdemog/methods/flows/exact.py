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
    """Find the international flow one binary digit at a time, from the highest."""
    international = np.zeros_like(total)
    for digit in reversed(range(int(total.max(initial=0)).bit_length())):
        trial = np.minimum(international + 2.0**digit, np.maximum(total, 1))
        gain = confidence * np.log(mean_international / trial)
        loss = np.log(mean_domestic / np.maximum(total - trial + 1, 1))
        international += (gain >= loss - _LOG_TIE) * (trial - international)
    international = np.minimum(international, total)
    return international, total - international
