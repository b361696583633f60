"""The Greater London Authority's search: close the gap in steps, each on the likelier flow."""

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln

Floats = NDArray[np.float64]

TIE = 1e-9
"""Log-likelihoods this close count as equal."""


def search(
    first_mean: Floats,
    second_mean: Floats,
    target: Floats,
    confidence: Floats,
    *,
    sign: int,
    jump_scale: float,
) -> tuple[Floats, Floats]:
    """Whole flows with first + sign * second within 0.5 of the target. A tie moves the second.

    With `jump_scale` at least 1, a step overshoots by less than one person, so the search ends.
    """
    first, second = np.rint(first_mean), np.rint(second_mean)
    gap = target - (first + sign * second)
    cells = np.flatnonzero(np.abs(gap) > 0.5)
    gap = gap[cells]
    while cells.size:
        one, other = first[cells], second[cells]
        step = np.copysign(np.ceil(np.abs(gap) / jump_scale), gap)
        if sign > 0:
            # With a jump_scale under 2, a step down can be more than either flow holds.
            step = np.maximum(step, -np.maximum(one, other))
        first_gain = confidence[cells] * _log_likelihood_gain(one, step, first_mean[cells])
        second_gain = _log_likelihood_gain(other, sign * step, second_mean[cells])
        first_step = step * (first_gain > second_gain + TIE)
        first[cells] = one = one + first_step
        second[cells] = other = other + sign * (step - first_step)

        gap = target[cells] - (one + sign * other)
        unfinished = np.flatnonzero(np.abs(gap) > 0.5)
        cells, gap = cells[unfinished], gap[unfinished]
    return first, second


def _log_likelihood_gain(flow: Floats, step: Floats, mean: Floats) -> Floats:
    """Minus infinity where the step would take the flow below zero."""
    moved = flow + step
    # Steps of one are most steps and most ties. A logarithm is quicker for them than gammaln,
    # whose rounding error also passes TIE at flows of a few hundred thousand.
    with np.errstate(divide="ignore"):
        gain: Floats = step * np.log(mean / np.maximum(flow, moved))
    long = np.flatnonzero(np.abs(step) > 1)
    log_factorial_ratio = gammaln(np.maximum(moved[long], 0) + 1) - gammaln(flow[long] + 1)
    gain[long] = step[long] * np.log(mean[long]) - log_factorial_ratio
    gain[moved < 0] = -np.inf
    return gain
