"""Telling data rows from the blank rows, totals and footnotes around them."""

import re

import numpy as np
from numpy.typing import NDArray

from ukdemog.readers.boundary.cells import Body
from ukdemog.readers.boundary.text import fold

_NOTE = re.compile(r"(sources?|notes?|footnotes?|key)\s*(\d*\s*[:.]|$)|[*©†#\[]|```|\(\w\)")
_TOTAL = re.compile(r"(grand )?totals?:?")
_MOST_FOOTER_ROWS = 200


def data_rows(body: Body) -> tuple[NDArray[np.intp], list[int]]:
    """The indices of the data rows, and the row numbers of any footnotes and totals."""
    blank = np.ones(len(body.row_numbers), dtype=bool)
    for column in body.columns:
        if blank.any():
            blank &= column.blanks()
    rows = np.flatnonzero(~blank)
    end = len(rows)
    while end > max(0, len(rows) - _MOST_FOOTER_ROWS) and _is_footer(body, rows, end - 1):
        end -= 1
    return rows[:end], body.row_numbers[rows[end:]].tolist()


def _is_footer(body: Body, rows: NDArray[np.intp], position: int) -> bool:
    cells = [fold(column.text_at(rows[position])) for column in body.columns]
    filled = [cell for cell in cells if cell]
    if not filled or _TOTAL.fullmatch(filled[0]):
        return True
    if _NOTE.match(filled[0]):
        return len(filled) < len(cells) or not any(_is_number(cell) for cell in filled)
    # Anything short may be the stub of a truncated row, and must be refused as one.
    is_sentence = len(" ".join(filled).split()) >= 3 and " " in filled[0]
    is_alone = len(filled) == 1 or (len(filled) < len(cells) and _all_words(filled))
    previous = fold(body.columns[0].text_at(rows[position - 1])) if position else ""
    return is_sentence and is_alone and not previous.startswith(filled[0])


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d.,]+(e[-+]?\d+)?", cell))


def _all_words(cells: list[str]) -> bool:
    return len(cells[0].split()) >= 4 and not any(map(_is_number, cells))
