"""Parquet, which keeps every name and value as it is."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from ukdemog.export import sql
from ukdemog.export.contents import Table


def write(connection: DuckDBPyConnection, table: Table, path: Path) -> None:
    columns = ", ".join(
        _column(sql.identifier(name), kind)
        for name, kind in sql.column_types(connection, table.query).items()
    )
    connection.execute(
        f"copy (select {columns} from ({table.query})) to {sql.literal(str(path))} "
        "(format parquet, use_tmp_file false)"
    )


def _column(column: str, kind: str) -> str:
    # Parquet has no 128-bit integer, and DuckDB would round one to a double.
    is_too_wide = kind in ("hugeint", "uhugeint")
    return f"cast({column} as decimal(38, 0)) as {column}" if is_too_wide else column
