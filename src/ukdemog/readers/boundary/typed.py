"""Formats that store their own column names and types: Parquet and R's rds."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.cells import Body, Column


@dataclass
class TypedSheet:
    table: pa.Table
    name: str | None = None
    delimiter: str | None = None

    def head(self) -> list[list[str]]:
        return [self.table.column_names]

    def body(self, header_index: int) -> Body:
        columns = [Column(_plain(column)) for column in self.table.columns]
        return Body(columns, np.arange(len(self.table)) + 1, {})


def parquet_sheet(path: str, data: bytes) -> TypedSheet:
    try:
        metadata = pq.read_metadata(pa.BufferReader(data))
        limits.check_rows(path, metadata.num_rows)
        texts = [part.path for part in metadata.schema if part.logical_type.type == "STRING"]
        file = pq.ParquetFile(pa.BufferReader(data), read_dictionary=texts)
        return TypedSheet(file.read().combine_chunks())
    except (pa.ArrowException, OSError) as error:
        raise InputError(f"{path}: the Parquet file is truncated or damaged ({error}).") from None


def _plain(column: pa.ChunkedArray) -> pa.Array:
    """One array. Text is a dictionary if it was stored as one, which keeps long tables small."""
    is_dictionary = pa.types.is_dictionary(column.type)
    kind = column.type.value_type if is_dictionary else column.type
    if kind in (pa.string(), pa.large_string(), pa.string_view(), pa.null()):
        kind = pa.dictionary(pa.int32(), pa.string()) if is_dictionary else pa.string()
    column = column.cast(kind)
    # Combining copies even one chunk, and the sheet still holds the original.
    return column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
