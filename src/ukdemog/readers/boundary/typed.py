"""Formats that store their own column names and types: Parquet and R's rds."""

import io
import warnings
from dataclasses import dataclass
from typing import Any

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
        columns = [Column(_plain(column).combine_chunks()) for column in self.table.columns]
        return Body(columns, np.arange(len(self.table)) + 1, {})


def parquet_sheet(path: str, data: bytes) -> TypedSheet:
    try:
        file = pq.ParquetFile(pa.BufferReader(data))
        limits.check_rows(path, file.metadata.num_rows)
        return TypedSheet(file.read())
    except (pa.ArrowException, OSError) as error:
        raise InputError(f"{path}: the Parquet file is truncated or damaged ({error}).") from None


def rds_sheet(path: str, data: bytes) -> TypedSheet:
    import rdata  # Slow to import, and seldom needed.

    def r_dates(days: Any, _attributes: Any) -> Any:
        return (np.ma.filled(days.astype(float), np.nan) * 86_400).astype("datetime64[s]")

    constructors = {**rdata.conversion.DEFAULT_CLASS_MAP, "Date": r_dates}
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Missing constructor")  # A tibble is a data frame.
            frame = rdata.read_rds(io.BytesIO(data), constructor_dict=constructors)
        table = pa.Table.from_pandas(frame.rename(columns=str), preserve_index=False)
    except Exception as error:  # rdata has no error type of its own.
        raise InputError(f"{path}: truncated, damaged or not an R data frame ({error}).") from None
    limits.check_rows(path, len(table))
    return TypedSheet(table)


def _plain(column: pa.ChunkedArray) -> pa.ChunkedArray:
    kind = column.type.value_type if pa.types.is_dictionary(column.type) else column.type
    is_text = kind in (pa.large_string(), pa.string_view(), pa.null())
    return column.cast(pa.string() if is_text else kind)
