"""Types for columns that are passed through, whose meaning we do not know."""

import datetime as dt
import re
from contextlib import suppress

import numpy as np
import pyarrow as pa

from ukdemog.readers.boundary.numbers import parse_number
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import fold

_NULLS = {"", "na", "n/a", "#n/a", "nan", "null"}
_EXACT_IN_A_DOUBLE = 2**53
_DATE_FORMATS = ("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %b %Y", "%d %B %Y")


def infer_column(table: Table, position: int) -> pa.Array:
    """Stored types are kept. Text becomes numbers, dates or booleans only if all of it can."""
    column = table.column(position)
    if table.has_stored_types:
        return column.values.cast(pa.string()) if column.is_text else column.values
    texts, positions = column.distinct()
    cells = [None if fold(text) in _NULLS else text.strip() for text in texts]
    filled = [cell for cell in cells if cell is not None]
    as_text = pa.array([text.strip() or None for text in texts], pa.string()).take(positions)
    if filled and (dates := _as_dates(cells)):
        return pa.array(dates, pa.date32()).take(positions)
    # A leading zero marks a code, such as 007, and a number would lose it.
    if not filled or any(re.match(r"[-+]?0\d", cell) for cell in filled):
        return as_text
    for pattern, kind in ((r"-?\d+", pa.int64()), (r"(?i)true|false", pa.bool_())):
        if all(re.fullmatch(pattern, cell) for cell in filled):
            try:
                return pa.array(cells, pa.string()).cast(kind).take(positions)
            except pa.ArrowInvalid:
                return as_text
    if column.is_text and not _are_numbers(table, column.typed_text()):
        return as_text
    numbers = table.numbers(position, None, required=False)
    doubles = pa.array(numbers, from_pandas=True)
    known = numbers[~np.isnan(numbers)]
    is_whole = (known % 1 == 0).all() and (abs(known) < _EXACT_IN_A_DOUBLE).all()
    has_decimals = any(re.search(r"[.,]0{1,2}$", cell) for cell in filled)
    return doubles.cast(pa.int64()) if is_whole and not has_decimals else doubles


def _as_dates(cells: list[str | None]) -> tuple[dt.date | None, ...] | None:
    """The cells as dates, if they can be read so in just one way."""

    def parse(cell: str, date_format: str) -> dt.date:
        return dt.datetime.strptime(re.sub(r"[-/.]", " ", cell), date_format).date()

    readings = set()
    for date_format in _DATE_FORMATS:
        with suppress(ValueError):
            readings.add(tuple(parse(cell, date_format) if cell else None for cell in cells))
    return readings.pop() if len(readings) == 1 else None


def _are_numbers(table: Table, cells: pa.Array) -> bool:
    texts = [text for text in cells.unique().to_pylist() if fold(text or "") not in _NULLS]
    try:
        return all(np.isfinite(parse_number(text, table.decimal_mark)) for text in texts)
    except ValueError:
        return False
