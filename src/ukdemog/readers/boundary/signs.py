"""Telling a file that we know from one that only sits in the same folder."""

import re
from dataclasses import dataclass
from functools import lru_cache

from ukdemog.errors import InputError
from ukdemog.readers.boundary.files import InputFile
from ukdemog.readers.boundary.formats import open_sheets
from ukdemog.readers.boundary.text import identifier, without_footnote_marks


@dataclass(frozen=True)
class Signs:
    """A file shows them by its name, or else by having all of these headings in one row."""

    name: str | None = None
    headings: tuple[str, ...] = ()
    unless: str | None = None
    """A heading that shows the row to be another input's."""

    def in_name(self, file: InputFile) -> bool:
        return self.name is not None and bool(re.search(self.name, file.stem))

    def in_headings(self, file: InputFile) -> bool:
        return bool(self.headings) and any(
            all(any(re.fullmatch(heading, cell) for cell in row) for heading in self.headings)
            and not (self.unless and any(re.fullmatch(self.unless, cell) for cell in row))
            for row in _first_rows(file) or ()
        )


def is_damaged(file: InputFile) -> bool:
    return _first_rows(file) is None


def _first_rows(file: InputFile) -> list[set[str]] | None:
    return _first_rows_of_content(file, file.sha256)


@lru_cache(maxsize=64)
def _first_rows_of_content(file: InputFile, _sha256: str) -> list[set[str]] | None:
    try:
        sheets = open_sheets(file, warn=lambda _: None)
        rows = [list(map(identifier, row)) for sheet in sheets for row in sheet.head()]
        return [{*row, *without_footnote_marks(row)} for row in rows]
    except InputError:
        return None
