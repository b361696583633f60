"""What every file format is opened into."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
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
    load: Callable[[], Iterable[Sequence[Any]]]
    """Gives rows of one length, which can be gone through more than once."""
    delimiter: str | None = None

    @cached_property
    def rows(self) -> Iterable[Sequence[Any]]:
        return self.load()

    def head(self) -> list[list[str]]:
        return self._head

    @cached_property
    def _head(self) -> list[list[str]]:
        return [list(map(cell_text, row)) for row in islice(self.rows, HEADER_SEARCH_ROWS)]

    def body(self, header_index: int) -> Body:
        rows = islice(self.rows, header_index, None)
        del self.rows  # A loaded sheet is large: keep one at a time.
        return Body.from_rows(rows, len(next(rows)), header_index + 2, {})
