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
        width = len(self.head()[header_index])
        return self._regular_body(header_index, width) or self._untidy_body(header_index, width)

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
        columns = [Column(column.combine_chunks()) for column in table.columns]
        return Body(columns, np.arange(len(table)) + header_index + 2, {})

    def _untidy_body(self, header_index: int, width: int) -> Body:
        rows: list[list[str]] = []
        ragged: dict[int, int] = {}
        first_row = header_index + 2
        try:
            for record in islice(self._records(strict=True), header_index + 1, None):
                if len(record) < width or any(field.strip() for field in record[width:]):
                    ragged[first_row + len(rows)] = len(record)
                rows.append(record if len(record) == width else (record + [""] * width)[:width])
        except csv.Error as error:
            raise InputError(
                f"{self.path}, row {first_row + len(rows)}: a quotation mark is misplaced, or the "
                f"file is truncated ({error})."
            ) from None
        return Body.from_rows(rows, width, first_row, ragged)
