"""Columns of cells, before any meaning is given to them."""

import datetime as dt
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

_ROWS_AT_ONCE = 500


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

    @classmethod
    def joined(cls, parts: Sequence["Column"]) -> "Column":
        if len({part.values.type for part in parts}) == 1 and all(
            part.stored_numbers is None for part in parts
        ):
            return cls(pa.concat_arrays([part.values for part in parts]))
        texts, numbers = zip(*(part._as_mixed() for part in parts), strict=True)
        return cls(pa.concat_arrays(texts), np.concatenate(numbers))

    def _as_mixed(self) -> tuple[pa.Array, NDArray[np.float64]]:
        if self.stored_numbers is not None:
            return self.values, self.stored_numbers
        if self.is_text:
            return self.values, np.full(len(self.values), np.nan)
        texts, positions = self.distinct()
        return pa.array(texts, pa.string()).take(positions), np.asarray(self.values)

    @property
    def is_text(self) -> bool:
        return bool(self.values.type == pa.string() or pa.types.is_dictionary(self.values.type))

    def text_at(self, index: int) -> str:
        return cell_text(self.values[index].as_py())

    def take(self, indices: NDArray[np.intp]) -> "Column":
        if self.stored_numbers is None:
            return Column(self.values.take(indices))
        numbers = self.stored_numbers[indices]
        if np.isnan(numbers).any():
            return Column(self.values.take(indices), numbers)
        return Column(pa.array(numbers))

    def typed_text(self) -> pa.Array:
        """The cells that someone typed as text; null for stored numbers."""
        if self.stored_numbers is None:
            return self.values
        return pc.if_else(np.isnan(self.stored_numbers), self.values, None)

    def blanks(self) -> NDArray[np.bool_]:
        if not self.is_text:
            return np.asarray(self.values.is_null())
        is_dictionary = pa.types.is_dictionary(self.values.type)
        texts = self.values.dictionary if is_dictionary else self.values
        blank = pc.equal(pc.utf8_trim_whitespace(texts), "")
        if is_dictionary:
            blank = blank.take(self.values.indices)
        return np.asarray(blank.fill_null(True))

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
        cls, rows: Iterable[Sequence[Any]], width: int, first_row: int, ragged: dict[int, int]
    ) -> "Body":
        """Converts a batch at a time, since Python's cells are far larger than Arrow's."""
        remaining = iter(rows)
        batches = []
        while batch := list(islice(remaining, _ROWS_AT_ONCE)):
            batches.append([Column.from_cells(cells) for cells in zip(*batch, strict=True)])
        columns = [Column.joined(parts) for parts in zip(*batches, strict=True)]
        columns = columns or [Column.from_cells(())] * width
        return cls(columns, np.arange(len(columns[0].values)) + first_row, ragged)
