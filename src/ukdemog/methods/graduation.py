"""Rates by single age from counts in bands."""

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import PchipInterpolator

Floats = NDArray[np.float64]


def graduate(people: Floats, bands: NDArray[np.intp], counts: Floats) -> Floats:
    """A smooth rate for each age that is never negative and gives back every band's count.

    `bands` numbers each age's band, upwards from 0, and a band with no people has no count.
    Cumulative activity is drawn against cumulative people as a monotone cubic through the ends
    of the bands (Fritsch and Butland). An age's rate is that curve's mean slope over its people.
    """
    edges = np.r_[0.0, np.cumsum(people)]
    ends = edges[np.searchsorted(bands, np.arange(len(counts) + 1))]
    is_distinct = np.r_[True, np.diff(ends) > 0]
    if is_distinct.sum() < 2:
        return np.zeros_like(people)
    totals = np.r_[0.0, np.cumsum(counts)]
    slope = PchipInterpolator(ends[is_distinct], totals[is_distinct]).derivative()
    # Simpson's rule is exact here, and still gives a rate at an age with nobody.
    rates = (slope(edges[:-1]) + 4 * slope((edges[:-1] + edges[1:]) / 2) + slope(edges[1:])) / 6
    rates = np.maximum(rates, 0.0)
    # This removes only rounding error, which a tiny band after large ones would show.
    found = np.bincount(bands, rates * people, len(counts))
    scales = np.divide(counts, found, out=np.zeros_like(found), where=found > 0)
    return np.asarray(rates * scales[bands])
