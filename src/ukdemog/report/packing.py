"""Turning query results into compact lists, which `unpack` in static/data.js reads back."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from ukdemog.report.source import Row

Packed = list[int | None]


def by_first(rows: Iterable[Row]) -> dict[Any, list[Row]]:
    """The rest of each row, grouped by its first value in order of appearance."""
    groups = defaultdict(list)
    for row in rows:
        groups[row[0]].append(row[1:])
    return dict(groups)


def pack(values: Iterable[float | None], scale: int = 1) -> Packed:
    """Each value, rounded to 1/scale, as its difference from the one before.

    Neighbouring years and ages are alike, so this about halves the size of the file.
    """
    packed: Packed = []
    previous = 0
    for value in values:
        if value is None or not math.isfinite(value):
            packed.append(None)
        else:
            rounded = round(value * scale)
            packed.append(rounded - previous)
            previous = rounded
    return packed


def pack_columns(axis: Sequence[Any], rows: Sequence[Row], scale: int = 1) -> list[Packed]:
    """Rows of (place on the axis, values...) as one packed list a column, with gaps as null."""
    values_at = {row[0]: row[1:] for row in rows}
    gap = (None,) * (len(rows[0]) - 1)
    columns = zip(*(values_at.get(place, gap) for place in axis), strict=True)
    return [pack(column, scale) for column in columns]
