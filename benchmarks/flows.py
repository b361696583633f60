"""Time the flow fits beside a plain cell-by-cell version: `python benchmarks/flows.py`."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
import plain_stepwise
from numpy.typing import NDArray

from ukdemog.methods import flows

Floats = NDArray[np.float64]
Pair = tuple[Floats, Floats]

# England and Wales for 12 years: 694,512 cells.
DISTRICTS, YEARS, SEXES, AGES = 318, 12, 2, 91
REPEATS = 3
SEED = 0


def main(districts: int = DISTRICTS) -> None:
    net_cells, split_cells = make_cells(districts)
    print(f"{len(net_cells[0]):,} cells; best of {REPEATS} runs, and one run of plain Python.\n")
    print("| Fit | Method | Seconds | Plain stepwise, seconds | Ratio | Cells equal to plain |")
    print("|---|---|--:|--:|--:|--:|")
    for row in _rows("net", flows.fit_net, plain_stepwise.fit_net, net_cells):
        print(row)
    for row in _rows("split", flows.split_total, plain_stepwise.split_total, split_cells):
        print(row)


def make_cells(districts: int) -> tuple[list[Floats], list[Floats]]:
    """Arguments for the net fit and the split, with moves peaking among young adults."""
    rng = np.random.default_rng(SEED)
    ages = np.arange(AGES)
    by_age = 0.15 + 0.8 * np.exp(-ages / 12) + 3 * np.exp(-(((ages - 24) / 9) ** 2))
    by_district = rng.lognormal(0, 0.7, (districts, 1, 1, 1))
    size = np.broadcast_to(by_district * by_age, (districts, YEARS, SEXES, AGES)).ravel()

    international_in = rng.poisson(12 * size).astype(float)
    international_out = rng.poisson(7 * size).astype(float)
    internal_in = rng.poisson(50 * size).astype(float)
    unattributable = np.rint(rng.laplace(0, 3 + 6 * size))
    net_target = international_in - international_out + unattributable
    admin_total = (international_in + internal_in + 1) * rng.lognormal(0, 0.3, size.size)
    confidence = rng.choice([0.3, 0.8, 3.0], size.size)
    return (
        [international_in, international_out, net_target],
        [international_in, internal_in, admin_total, confidence],
    )


def _rows(
    name: str,
    vectorised: Callable[..., Pair],
    plain: Callable[..., tuple[float, float]],
    cells: Sequence[Floats],
) -> Iterator[str]:
    columns = [column.tolist() for column in cells]
    start = time.perf_counter()
    plain_flows = list(map(plain, *columns))
    plain_seconds = time.perf_counter() - start
    expected = np.array(plain_flows).T
    for method in flows.METHODS:
        seconds, fitted = _best_time(partial(vectorised, *cells, method=method))
        equal = (np.abs(fitted - expected) < 1e-6).all(axis=0).mean()
        yield (
            f"| {name} | {method} | {seconds:.3f} | {plain_seconds:.1f} "
            f"| {plain_seconds / seconds:.0f} | {equal:.2%} |"
        )


def _best_time(fit: Callable[[], Pair]) -> tuple[float, Pair]:
    seconds = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        fitted = fit()
        seconds.append(time.perf_counter() - start)
    return min(seconds), fitted


if __name__ == "__main__":
    main()
