"""CSV and its relatives."""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.csv

from ukdemog.errors import InputError
from ukdemog.readers.boundary.cells import Body, Column
from ukdemog.readers.boundary.sheet import HEADER_SEARCH_ROWS

DELIMITERS = (",", ";", "\t", "|")


@dataclass
class DelimitedSheet:
    """UTF-8 text as split by one delimiter. The header shows which delimiter is right."""

    path: str
    data: bytes
    lines: int
    delimiter: str
    name: str | None = None

    def head(self) -> list[list[str]]:
        rows: list[list[str]] = []
        try:
            rows.extend(islice(self._records(strict=False), HEADER_SEARCH_ROWS))
        except csv.Error:
            return rows  # The wrong delimiter can do this; real damage is reported by `body`.
        return rows

    def body(self, header_index: int) -> Body:
        header = self.head()[header_index]
        regular = self._regular_body(header_index, len(header))
        return regular or self._untidy_body(header_index, header)

    def _records(self, *, strict: bool) -> Iterator[list[str]]:
        text = io.TextIOWrapper(io.BytesIO(self.data), encoding="utf-8", newline="")
        return csv.reader(text, delimiter=self.delimiter, skipinitialspace=True, strict=strict)

    def _regular_body(self, header_index: int, width: int) -> Body | None:
        """Arrow's quick parser, for files with one shape of row and plain quoting."""
        if self.data.count(b'"') % 2 or self.delimiter.encode() + b' "' in self.data:
            return None
        names = [str(position) for position in range(width)]
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(self.data),
                pyarrow.csv.ReadOptions(column_names=names, skip_rows_after_names=header_index + 1),
                pyarrow.csv.ParseOptions(
                    delimiter=self.delimiter, newlines_in_values=True, ignore_empty_lines=False
                ),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
        except pa.ArrowInvalid:
            return None
        if len(table) != self.lines - header_index - 1:
            return None  # Two stray quotation marks may have swallowed the rows between them.
        rows, chunked = len(table), table.columns
        del table  # So that each column is let go once it has been copied.
        columns = []
        while chunked:
            columns.append(Column(chunked.pop(0).combine_chunks()))
        return Body(columns, np.arange(rows) + header_index + 2, {})

    def _untidy_body(self, header_index: int, header: list[str]) -> Body:
        width, first_row = len(header), header_index + 2
        needed = max(position for position, name in enumerate(header, 1) if name.strip())
        ragged: dict[int, int] = {}

        def rows() -> Iterator[list[str]]:
            row = 1
            try:
                for record in self._records(strict=True):
                    if row >= first_row:
                        if len(record) < needed or any(map(str.strip, record[width:])):
                            ragged[row] = len(record)
                        yield record if len(record) == width else (record + [""] * width)[:width]
                    row += 1
            except csv.Error as error:
                raise InputError(
                    f"{self.path}, row {row}: a quotation mark is misplaced, or the file is "
                    f"truncated ({error})."
                ) from None

        return Body.from_rows(rows(), width, first_row, ragged)
