"""Rows that add up other rows, in tables whose rows would otherwise all count."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from ukdemog.readers.boundary.folder import InputFolder
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import fold

_TOTAL = re.compile(r"(\S+ ){0,3}(?<!\bin )(sub-?)?totals?:?|all (sites|wards|areas)")
_PERHAPS_TOTAL = re.compile(r"\b(sub-?)?totals?\b")
_ROUNDING = 0.5


def total_rows(
    folder: InputFolder,
    table: Table,
    figures: NDArray[np.float64],
    within: str,
    scopes: Sequence[str],
) -> NDArray[np.bool_]:
    """The rows that say that they are totals, and are. `figures` has a row for each of the table's.

    A total covers rows with its own value of `within`: those just above it, or those that share
    any of its `scopes` columns. With no such row to cover, it is data.
    """
    said, surely = np.full(len(table), -1), np.zeros(len(table), bool)
    for position, column in enumerate(table.columns):
        texts, cells = column.distinct()
        is_sure = np.array([bool(_TOTAL.fullmatch(fold(text))) for text in texts], bool)[cells]
        may_be = np.array([bool(_PERHAPS_TOTAL.search(fold(text))) for text in texts], bool)[cells]
        said[is_sure | (may_be & ~surely)] = position
        surely |= is_sure
    is_total, is_part = np.zeros(len(table), bool), said < 0
    keys = [table.column(name).distinct()[1] for name in scopes if name in table]
    groups, is_ungrouped = np.zeros(len(table), np.int32), np.ones(len(table), bool)
    if within in table:
        groups = table.column(within).distinct()[1]
        is_ungrouped = table.column(within).blanks() | (surely & (said == table.positions[within]))
    for at in np.flatnonzero(~is_part).tolist():
        is_own = (groups == groups[at]) | is_ungrouped[at]
        if not (is_part & is_own).any():
            continue
        is_total[at] = any(
            (abs(figures[parts & is_own].sum(axis=0) - figures[at]) <= _ROUNDING).all()
            for parts in _possible_parts(at, is_part, keys)
            if (parts & is_own).any()
        )
        if is_total[at]:
            tell = folder.inform if surely[at] else folder.warn
            tell(f"{table.place}, row {table.row_numbers[at]}: skipped, as it adds up other rows.")
        elif surely[at]:
            table.refuse(
                np.arange(len(table)) == at,
                int(said[at]),
                "marks a total, but the row is not the sum of others. Remove it, or rename it if "
                "it should count",
            )
        else:
            folder.warn(
                f"{table.place}, row {table.row_numbers[at]}: counts, though it may be a total, as "
                "it is not the sum of other rows. Remove it if it is one."
            )
    return is_total


def _possible_parts(
    at: int, is_part: NDArray[np.bool_], keys: Sequence[NDArray[np.int32]]
) -> Iterator[NDArray[np.bool_]]:
    rows = np.arange(len(is_part))
    yield is_part & (rows < at) & (rows > rows[~is_part & (rows < at)].max(initial=-1))
    yield is_part
    for size in range(1, len(keys) + 1):
        for chosen in combinations(keys, size):
            yield is_part & np.all([key == key[at] for key in chosen], axis=0)
