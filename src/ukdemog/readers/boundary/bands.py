"""Age bands within a table."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary.labels import OPEN_ENDED, Ages
from ukdemog.readers.boundary.table import Table


def refuse_overlapping_bands(table: Table, low: NDArray[np.int16], high: NDArray[np.int16]) -> None:
    bands = np.unique(np.column_stack([low, high]), axis=0)
    for (first_low, first_high), (next_low, next_high) in pairwise(bands):
        if next_low <= first_high:
            other = f"{first_low}+" if first_high == OPEN_ENDED else f"{first_low}-{first_high}"
            table.refuse((low == next_low) & (high == next_high), "age", f"overlaps ages {other}")


def require_every_age(place: str, headings: Iterable[Ages]) -> None:
    bands = sorted(headings)
    expected = [0, *(band.high + 1 for band in bands)]
    for age, start in zip(expected, [*(band.low for band in bands), OPEN_ENDED + 1], strict=True):
        if start != age:
            raise InputError(f"{place}: the age columns skip or repeat age {min(age, start)}.")


def require_top_age(table: Table) -> None:
    """A population must reach an open-ended age; ONS writes 90+ and 100+ without the plus."""
    top = table.age_ranges()[1].max()
    if top not in (90, 100, OPEN_ENDED):
        raise InputError(
            f"{table.place}: ends at age {top}, so it may be truncated. If that row holds "
            f"everyone older too, write it as {top}+."
        )


def bands_to_ages(
    frame: pd.DataFrame, low: NDArray[np.int16], high: NDArray[np.int16]
) -> pd.DataFrame:
    """Repeat each row for every age in its band. An open-ended band is its lowest age."""
    spans = np.where(high == OPEN_ENDED, 1, high - low + 1)
    repeated = frame.take(np.repeat(np.arange(len(frame)), spans))
    offsets = np.arange(spans.sum()) - np.repeat(np.cumsum(spans) - spans, spans)
    return repeated.assign(age=np.repeat(low, spans) + offsets)
