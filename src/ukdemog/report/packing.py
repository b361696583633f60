"""Turning query results into compact text, which `unpack` in static/data.js reads back."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from ukdemog.source import Row

Packed = str


def by_first(rows: Iterable[Row]) -> dict[Any, list[Row]]:
    """The rest of each row, grouped by its first value in order of appearance."""
    groups = defaultdict(list)
    for row in rows:
        groups[row[0]].append(row[1:])
    return dict(groups)


def pack(values: Iterable[float | None], scale: int = 1) -> Packed:
    """Each value, rounded to 1/scale, as the change in its step from the one before.

    Neighbouring years and ages move alike, so most take one or two letters. The letters are those
    of Google's encoded polylines, and `!` is a gap.
    """
    letters = []
    previous, step = None, 0
    for value in values:
        if value is None or not math.isfinite(value):
            letters.append("!")
            continue
        rounded = round(value * scale)
        change = rounded - (previous or 0) - step
        previous, step = rounded, 0 if previous is None else step + change
        code = 2 * change if change >= 0 else -2 * change - 1
        while code >= 32:
            letters.append(chr(95 + code % 32))
            code //= 32
        letters.append(chr(63 + code))
    return "".join(letters)


def pack_columns(axis: Sequence[Any], rows: Sequence[Row], scale: int = 1) -> list[Packed]:
    """Rows of (place on the axis, values...) as one packed text a column, with any gaps."""
    values_at = {row[0]: row[1:] for row in rows}
    gap = (None,) * (len(rows[0]) - 1)
    columns = zip(*(values_at.get(place, gap) for place in axis), strict=True)
    return [pack(column, scale) for column in columns]
