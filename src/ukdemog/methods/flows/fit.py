"""What both methods share: checks, the floor, cells left alone and fractional targets."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ukdemog.errors import InputError
from ukdemog.methods.flows import exact, stepwise

Floats = NDArray[np.float64]
Pair = tuple[Floats, Floats]

METHODS = ("exact", "stepwise")
LARGEST_COUNT = 1e9
"""Far above any real flow, and far below where doubles stop counting in ones."""
CHUNK_CELLS = 16_384
"""Few enough that the working arrays stay in the processor's cache."""
_MET_ABSOLUTE, _MET_RELATIVE = 1e-10, 4 * np.finfo(float).eps
_NET, _SUM = -1, 1


class FlowError(InputError, ValueError):
    """Flows or settings that cannot be fitted."""


def fit_net(
    inflow: ArrayLike,
    outflow: ArrayLike,
    target: ArrayLike,
    *,
    method: str,
    jump_scale: float = 10,
    floor: float = 0.5,
) -> Pair:
    """The likeliest inflow and outflow whose difference is `target`."""
    _check_settings(method, jump_scale, floor)
    inflow = _counts("inflow", inflow)
    outflow = _counts("outflow", outflow, len(inflow))
    target = _counts("net target", target, len(inflow), least=-LARGEST_COUNT)

    def solve(mean_in: Floats, mean_out: Floats, net: Floats, equal: Floats) -> Pair:
        if method == "exact":
            return exact.fit_net(mean_in, mean_out, np.rint(net))
        return stepwise.search(mean_in, mean_out, net, equal, sign=_NET, jump_scale=jump_scale)

    return _fit(solve, inflow, outflow, target, np.broadcast_to(1.0, len(inflow)), _NET, floor)


def split_total(
    international: ArrayLike,
    domestic: ArrayLike,
    total: ArrayLike,
    confidence: ArrayLike,
    *,
    method: str,
    jump_scale: float = 10,
    floor: float = 0.5,
) -> Pair:
    """The likeliest international and domestic flows that sum to `total`.

    `confidence`, one number or one for each cell, weights the international log-likelihood.
    """
    _check_settings(method, jump_scale, floor)
    international = _counts("international flow", international)
    cells = len(international)
    domestic = _counts("domestic flow", domestic, cells)
    total = _counts("total flow", total, cells)
    if np.isscalar(confidence):
        confidence = np.broadcast_to(confidence, cells)
    confidence = _counts("confidence", confidence, cells)
    if not confidence.all():
        raise FlowError("Every confidence must be above 0.")

    def solve(first: Floats, second: Floats, both: Floats, weight: Floats) -> Pair:
        if method == "exact":
            return exact.split_total(first, second, np.rint(both), weight)
        return stepwise.search(first, second, both, weight, sign=_SUM, jump_scale=jump_scale)

    return _fit(solve, international, domestic, total, confidence, _SUM, floor)


def _fit(
    solve: Callable[[Floats, Floats, Floats, Floats], Pair],
    first: Floats,
    second: Floats,
    target: Floats,
    confidence: Floats,
    sign: int,
    floor: float,
) -> Pair:
    """Make first + sign * second equal the target, in the cells where it does not yet."""
    first, second = first.copy(), second.copy()
    for start in range(0, len(target), CHUNK_CELLS):
        chunk = slice(start, start + CHUNK_CELLS)
        gap = target[chunk] - (first[chunk] + sign * second[chunk])
        rounding = _MET_ABSOLUTE + _MET_RELATIVE * (first[chunk] + second[chunk])
        is_unmet = np.abs(gap) > rounding
        cells = chunk if is_unmet.all() else start + np.flatnonzero(is_unmet)
        means = np.maximum(first[cells], floor), np.maximum(second[cells], floor)
        whole = solve(*means, target[cells], confidence[cells])
        first[cells], second[cells] = _add_remainder(*whole, target[cells], sign)
    return first, second


def _add_remainder(first: Floats, second: Floats, target: Floats, sign: int) -> Pair:
    """The larger flow takes the target's fraction, unless that would take it below zero."""
    remainder = target - (first + sign * second)
    to_first = remainder * ((first >= second) & (first + remainder >= 0))
    return first + to_first, second + sign * (remainder - to_first)


def _check_settings(method: str, jump_scale: float, floor: float) -> None:
    if method not in METHODS:
        raise FlowError(f"The flow method must be {' or '.join(METHODS)}, not {method!r}.")
    if not 1 <= jump_scale < np.inf:
        raise FlowError(
            f"The flows' jump_scale must be a finite number, 1 or more, not {jump_scale}: "
            "below 1, steps can jump back and forth over the target for ever."
        )
    if not 1 / LARGEST_COUNT <= floor <= LARGEST_COUNT:
        raise FlowError(f"The flows' floor must be a positive number, such as 0.5, not {floor}.")


def _counts(name: str, values: ArrayLike, cells: int | None = None, least: float = 0) -> Floats:
    # DuckDB hands nulls over as a masked array, whose mask a plain conversion would drop.
    counts: Floats = np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)
    if counts.ndim != 1 or cells not in (None, len(counts)):
        raise FlowError(f"The {name} must hold one number for each cell, not shape {counts.shape}.")
    if counts.size and not least <= counts.min() <= counts.max() <= LARGEST_COUNT:
        bad = counts[~((counts >= least) & (counts <= LARGEST_COUNT))]
        raise FlowError(
            f"Every {name} must be a number from {least:,.0f} to {LARGEST_COUNT:,.0f}. "
            f"Found {len(bad):,} outside that or missing, such as {bad[0]}."
        )
    return counts
