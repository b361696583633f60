"""Turning query results into compact text, which `unpack` in static/data.js reads back."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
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

    Neighbouring years and ages move alike, so most take one or two letters.
    """
    letters = []
    previous, step = None, 0
    for value in values:
        if value is None or not math.isfinite(value):
            letters.append(_letters(None))
            continue
        rounded = round(value * scale)
        change = rounded - (previous or 0) - step
        previous, step = rounded, 0 if previous is None else step + change
        letters.append(_letters(change))
    return "".join(letters)


def spell(numbers: Iterable[int | None]) -> Packed:
    """For numbers that follow no line. `readLetters` in static/data.js reads them back."""
    return "".join(map(_letters, numbers))


@lru_cache(maxsize=2**16)
def _letters(number: int | None) -> str:
    """Those of Google's encoded polylines, and `!` for a gap."""
    if number is None:
        return "!"
    code, letters = 2 * number if number >= 0 else -2 * number - 1, ""
    while code >= 32:
        letters += chr(95 + code % 32)
        code //= 32
    return letters + chr(63 + code)


def pack_columns(axis: Sequence[Any], rows: Sequence[Row], scale: int = 1) -> list[Packed]:
    """Rows of (place on the axis, values...) as one packed text a column, with any gaps."""
    values_at = {row[0]: row[1:] for row in rows}
    gap = (None,) * (len(rows[0]) - 1)
    columns = zip(*(values_at.get(place, gap) for place in axis), strict=True)
    return [pack(column, scale) for column in columns]


def against_first(
    tables: Mapping[str, Sequence[int | None]],
    *,
    ratios: Mapping[str, Sequence[float]] | None = None,
    is_smooth: bool = False,
) -> dict[str, Any]:
    """Each variant's whole numbers less the first variant's, times its `ratios` if it has any.

    These take far fewer letters. All have one length, and None is a gap. `readVariant` in
    static/data.js adds them back.
    """
    first = [value or 0 for value in next(iter(tables.values()))]

    write = pack if is_smooth else spell

    def offsets(name: str) -> Packed:
        guess = first
        if ratios and name in ratios:
            guess = [math.floor(a * b) for a, b in zip(first, ratios[name], strict=True)]
        return write(None if a is None else a - b for a, b in zip(tables[name], guess, strict=True))

    return {
        "isSmooth": is_smooth,
        "first": write(first),
        "offsets": {n: offsets(n) for n in tables},
    }


def against_largest(places: Iterable[dict[str, Any]], *, is_smooth: bool = False) -> dict[str, Any]:
    """Packs each place's `variants` where they stand, and returns the ratios to unpack them with.

    Most variants move a place in nearly the proportions in which they move the largest place that
    has the same years.
    """
    ratios = {}
    for span, alike in by_first((f"{each['from']}-{each['to']}", each) for each in places).items():
        tables = (place["variants"] for (place,) in alike)
        largest = max(tables, key=lambda its: (len(its), sum(next(iter(its.values())))))
        usual = next(iter(largest.values()))
        ratios[span] = {
            name: [round(a / b, 6) if b else 1 for a, b in zip(its, usual, strict=True)]
            for name, its in largest.items()
        }
        for (place,) in alike:
            place["variants"] = against_first(
                place["variants"], ratios=ratios[span], is_smooth=is_smooth
            )
    return ratios
