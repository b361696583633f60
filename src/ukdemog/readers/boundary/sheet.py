"""What every file format is opened into."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

from ukdemog.readers.boundary.cells import Body, cell_text

HEADER_SEARCH_ROWS = 50


class Sheet(Protocol):
    @property
    def name(self) -> str | None:
        """None in a format that holds one table."""

    @property
    def delimiter(self) -> str | None:
        """None except in delimited text."""

    def head(self) -> list[list[str]]:
        """The first rows, among which is the header."""

    def body(self, header_index: int) -> Body: ...


@dataclass
class GridSheet:
    """A worksheet, loaded when first needed."""

    name: str | None
    load: Callable[[], Sequence[Sequence[Any]]]
    delimiter: str | None = None

    @cached_property
    def rows(self) -> Sequence[Sequence[Any]]:
        return self.load()

    def head(self) -> list[list[str]]:
        return [[cell_text(cell) for cell in row] for row in self.rows[:HEADER_SEARCH_ROWS]]

    def body(self, header_index: int) -> Body:
        rows = self.rows
        del self.rows  # Python cells are large: keep one sheet's at a time.
        return Body.from_rows(rows[header_index + 1 :], len(rows[0]), header_index + 2, {})
