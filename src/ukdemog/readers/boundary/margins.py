"""Telling data rows from the blank rows, totals and footnotes around them."""

import re

import numpy as np
from numpy.typing import NDArray

from ukdemog.readers.boundary.cells import Body
from ukdemog.readers.boundary.numbers import looks_numeric
from ukdemog.readers.boundary.text import fold

_NOTE = re.compile(r"(sources?|notes?|footnotes?|key)\s*(\d*\s*[:.]|$)|[*©†#\[]|```|\(\w\)")
_TOTAL = re.compile(r"(grand )?totals?:?")
_MOST_FOOTER_ROWS = 200
_WIDE = 6
_CODE = re.compile(r"[a-z]+\d\w*")


def data_rows(body: Body, width: int) -> tuple[NDArray[np.intp], list[int]]:
    """The indices of the data rows, and the row numbers of any footnotes and totals.

    `width` counts the columns that have a heading.
    """
    blank = np.ones(len(body.row_numbers), dtype=bool)
    for column in body.columns:
        if blank.any():
            blank &= column.blanks()
    rows = np.flatnonzero(~blank)
    end = len(rows)
    while end > max(0, len(rows) - _MOST_FOOTER_ROWS) and _is_footer(body, rows[:end], width):
        end -= 1
    if width >= _WIDE:
        end = min(end, _start_of_notes(body, rows, width))
    return rows[:end], body.row_numbers[rows[end:]].tolist()


def _start_of_notes(body: Body, rows: NDArray[np.intp], width: int) -> int:
    """Under a wide table, a block of rows with a cell or two is notes, whatever their wording."""
    start = len(rows)
    for at in range(len(rows) - 1, max(0, len(rows) - _MOST_FOOTER_ROWS), -1):
        filled = _filled_cells(body, rows[at])
        if len(filled) > 2 or any(map(_CODE.fullmatch, filled)):
            break
        is_set_apart = body.row_numbers[rows[at]] > body.row_numbers[rows[at - 1]] + 1
        is_numbered = len(filled) == 2 and len(filled[0]) <= 2 and len(filled[1].split()) > 3
        has_words = not all(map(looks_numeric, filled))
        if has_words and (is_set_apart or is_numbered or _is_footer(body, rows[: at + 1], width)):
            start = at
    # Where the data's own rows are as thin, nothing tells them from notes.
    return start if start and len(_filled_cells(body, rows[start - 1])) > 2 else len(rows)


def _is_footer(body: Body, rows: NDArray[np.intp], width: int) -> bool:
    """Whether the last of these rows is a footnote or a total."""
    filled = _filled_cells(body, rows[-1])
    if not filled:
        return True
    # A row that starts as the one above does is more data, or the stub of a truncated row.
    above = _filled_cells(body, rows[-2]) if len(rows) > 1 else []
    continues = len(above) > 1 and above[0].startswith(filled[0])
    if _TOTAL.fullmatch(filled[0]):
        return not continues
    has_numbers = any(map(looks_numeric, filled))
    if _NOTE.match(filled[0]):
        return not has_numbers or len(filled) <= (width + 1) // 2
    words = len(filled[0].split())
    is_sentence = words >= 3 if len(filled) == 1 else words >= 4 and not has_numbers
    return is_sentence and len(filled) < width and not continues


def _filled_cells(body: Body, row: int) -> list[str]:
    return [cell for column in body.columns if (cell := fold(column.text_at(row)))]
