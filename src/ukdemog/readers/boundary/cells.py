"""Columns of cells, before any meaning is given to them."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray


def cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    return str(value)


@dataclass(frozen=True)
class Column:
    values: pa.Array
    stored_numbers: NDArray[np.float64] | None = None
    """In a workbook column of mixed cells: those stored as numbers, and NaN for the rest."""

    @classmethod
    def from_cells(cls, cells: Sequence[Any]) -> "Column":
        kinds = set(map(type, cells))
        if kinds <= {str}:
            return cls(pa.array(cells, pa.string()))
        if kinds <= {float, int}:
            return cls(pa.array(np.array(cells, dtype=float)))
        numbers = [cell if type(cell) in (float, int) else np.nan for cell in cells]
        return cls(pa.array(map(cell_text, cells), pa.string()), np.array(numbers, dtype=float))

    @property
    def is_text(self) -> bool:
        return bool(pa.types.is_string(self.values.type))

    def text_at(self, index: int) -> str:
        return cell_text(self.values[index].as_py())

    def take(self, indices: NDArray[np.intp]) -> "Column":
        numbers = None if self.stored_numbers is None else self.stored_numbers[indices]
        return Column(self.values.take(indices), numbers)

    def typed_text(self) -> pa.Array:
        """The cells that someone typed as text; null for stored numbers."""
        if self.stored_numbers is None:
            return self.values
        return pc.if_else(np.isnan(self.stored_numbers), self.values, None)

    def blanks(self) -> NDArray[np.bool_]:
        blank = self.values.is_null()
        if self.is_text:
            blank = pc.or_kleene(blank, pc.equal(pc.utf8_trim_whitespace(self.values), ""))
        return np.asarray(blank)

    def distinct(self) -> tuple[list[str], NDArray[np.int32]]:
        """Each distinct cell as text, and every row's position in that list."""
        encoded = self.values
        if not pa.types.is_dictionary(encoded.type):
            encoded = pc.dictionary_encode(encoded)
        texts = [cell_text(value) for value in encoded.dictionary.to_pylist()]
        positions = np.asarray(encoded.indices.cast(pa.int32()).fill_null(len(texts)))
        # A filtered column keeps entries that no row uses, and these must not be judged.
        used = np.bincount(positions, minlength=len(texts) + 1) > 0
        kept = [text for text, is_used in zip([*texts, ""], used, strict=True) if is_used]
        return kept, (np.cumsum(used, dtype=np.int32) - 1)[positions]


@dataclass(frozen=True)
class Body:
    """What lies below a header."""

    columns: list[Column]
    row_numbers: NDArray[np.int64]
    ragged: dict[int, int]
    """The number of fields in each row that has too few or too many."""

    @classmethod
    def from_rows(
        cls, rows: Sequence[Sequence[Any]], width: int, first_row: int, ragged: dict[int, int]
    ) -> "Body":
        cells = zip(*rows, strict=True) if rows else [()] * width
        numbers = np.arange(first_row, first_row + len(rows))
        return cls([Column.from_cells(column) for column in cells], numbers, ragged)
