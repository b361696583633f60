"""Long Arrow tables to dense arrays, and back."""

from collections.abc import Mapping, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ukdemog.errors import InputError

Floats = NDArray[np.float64]
Axes = Mapping[str, Sequence[str] | Sequence[int]]
"""Each key column's labels, in the order of the array's axes."""

SEXES = ("female", "male")


def distinct(table: pa.Table, column: str) -> list[int]:
    return sorted(pc.unique(table[column]).drop_null().to_pylist())


def rows_where(table: pa.Table, column: str, label: str) -> pa.Table:
    return table.filter(pc.equal(table[column].cast(pa.string()), label))


def to_grid(table: pa.Table, column: str, axes: Axes, source: str) -> Floats:
    """NaN marks a cell with no value. Rows whose key is not on the axes are left out."""
    shape = tuple(len(labels) for labels in axes.values())
    cells, is_on_axes = np.zeros(len(table), np.intp), np.ones(len(table), bool)
    for name, labels in axes.items():
        positions = _positions(table[name], labels)
        is_on_axes &= positions >= 0
        cells *= len(labels)
        cells += positions
    cells = cells[is_on_axes]
    grid = np.full(shape, np.nan)
    is_repeated = np.bincount(cells, minlength=grid.size).reshape(shape) > 1
    refuse_cells(is_repeated, axes, f"{source}: more than one row")
    grid.reshape(-1)[cells] = table[column].cast(pa.float64()).to_numpy()[is_on_axes]
    return grid


def require_values(
    grid: Floats, axes: Axes, source: str, least: float = -np.inf, most: float = np.inf
) -> Floats:
    refuse_cells(~np.isfinite(grid), axes, f"{source}: no value")
    refuse_cells(grid < least, axes, f"{source}: a value below {least:g}")
    refuse_cells(grid > most, axes, f"{source}: a value above {most:g}")
    return grid


def refuse_cells(is_bad: NDArray[np.bool_], axes: Axes, problem: str) -> None:
    if is_bad.any():
        first = zip(axes.items(), np.argwhere(is_bad)[0], strict=True)
        cell = ", ".join(f"{name} {labels[at]}" for (name, labels), at in first)
        others = f" and {is_bad.sum() - 1} more" if is_bad.sum() > 1 else ""
        raise InputError(f"{problem} for {cell}{others}.")


def key_columns(axes: Axes) -> dict[str, pa.Array]:
    """The key of every cell, in the order of `ravel`."""
    positions = np.indices([len(labels) for labels in axes.values()])
    return {
        name: pa.array(labels).take(at.ravel())
        for (name, labels), at in zip(axes.items(), positions, strict=True)
    }


def _positions(column: pa.ChunkedArray, labels: Sequence[str] | Sequence[int]) -> NDArray[np.int32]:
    known = pa.array(labels)
    found = pc.index_in(column.cast(known.type), value_set=known)
    return np.asarray(found.fill_null(-1).to_numpy())
