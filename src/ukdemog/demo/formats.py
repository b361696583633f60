"""Tables as bytes, the same on every run."""

import io
import zipfile
from collections.abc import Mapping, Sequence

import pyarrow as pa
from pyarrow import csv, parquet

from ukdemog.demo.tables import Columns


def csv_bytes(table: Columns | pa.Table) -> bytes:
    rows = pa.table(table)
    buffer = io.BytesIO()
    buffer.write(f"{','.join(rows.column_names)}\n".encode())
    csv.write_csv(rows, buffer, csv.WriteOptions(include_header=False, quoting_style="none"))
    return buffer.getvalue()


def rows_bytes(rows: Sequence[Sequence[object]]) -> bytes:
    """A CSV with titles, or with headings that repeat. No cell may hold a quotation mark."""
    width = max(map(len, rows))
    cells = ([f'"{cell}"' if "," in str(cell) else str(cell) for cell in row] for row in rows)
    return "".join(",".join(row + [""] * (width - len(row))) + "\n" for row in cells).encode()


def parquet_bytes(table: pa.Table) -> bytes:
    buffer = io.BytesIO()
    parquet.write_table(table, buffer)
    return buffer.getvalue()


def zip_bytes(members: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            # Given a bare name, zipfile would stamp the member with the present time.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=1)
    return buffer.getvalue()
