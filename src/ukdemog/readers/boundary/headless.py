"""NHS England's lists, which have no header and are known by their columns' positions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ukdemog.errors import listing
from ukdemog.readers.boundary.cells import Body
from ukdemog.readers.boundary.layout import Layout
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier


@dataclass
class _HeadedSheet:
    sheet: Sheet
    first_index: int
    headings: Mapping[int, str]
    name: str | None
    delimiter: str | None

    def head(self) -> list[list[str]]:
        width = len(self.sheet.head()[self.first_index])
        return [[self.headings.get(at, f"column {at}") for at in range(1, width + 1)]]

    def body(self, header_index: int) -> Body:
        first, rest = self.sheet.head()[self.first_index], self.sheet.body(self.first_index)
        rows = (
            [cells.text_at(at) for cells in rest.columns] for at in range(len(rest.row_numbers))
        )
        return Body.from_rows([first, *rows], len(first), self.first_index + 1, rest.ragged)


def with_headings(
    sheets: Sequence[Sheet],
    layout: Layout,
    headings: Mapping[int, str],
    is_data: Callable[[list[str]], object],
    warn: Callable[[str], None],
) -> Sequence[Sheet]:
    """The sheets as they are if one has a header, or else the first that has a row of data.

    `headings` names the columns by their numbers, from 1.
    """
    heads = [sheet.head() for sheet in sheets]
    if any(not layout.missing(list(map(identifier, row))) for head in heads for row in head):
        return sheets
    for sheet, head in zip(sheets, heads, strict=True):
        for index, row in enumerate(head):
            if is_data([cell.strip() for cell in row]):
                # A title fills a cell or two. More is a row that was meant to be read.
                if lost := [at + 1 for at in range(index) if sum(map(bool, head[at])) > 2]:
                    warn(f"row {listing(lost)} is left out, as its codes or date cannot be read.")
                return [_HeadedSheet(sheet, index, headings, sheet.name, sheet.delimiter)]
    return sheets
