"""Laying arrays out as the columns of a table."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

Column: TypeAlias = Sequence[Any] | NDArray[Any] | pa.Array
Columns = Mapping[str, Column]


def grid(*axes: Columns) -> dict[str, Column]:
    """Label every cell of an array with these axes, in the order that `ravel` gives them."""
    lengths = [len(next(iter(axis.values()))) for axis in axes]
    positions = np.indices(lengths, np.int32).reshape(len(axes), -1)
    return {
        name: _compact(pa.array(labels)).take(position)
        for axis, position in zip(axes, positions, strict=True)
        for name, labels in axis.items()
    }


def by_year(headers: Iterable[object], values: NDArray[Any]) -> dict[str, Column]:
    """A column for each step along the first axis."""
    return {str(header): year.ravel() for header, year in zip(headers, values, strict=True)}


def _compact(labels: pa.Array) -> pa.Array:
    return labels.dictionary_encode() if pa.types.is_string(labels.type) else labels
