"""The file format that DuckDB 1.1 and later can all open."""

from pathlib import Path

import duckdb

_VERSION = "v1.0.0"


def is_widely_readable(connection: duckdb.DuckDBPyConnection) -> bool:
    [(tags,)] = connection.execute(
        "select tags from duckdb_databases() where database_name = current_database()"
    ).fetchall()
    return str(tags.get("storage_version", _VERSION)).startswith(_VERSION)


def create(path: Path) -> duckdb.DuckDBPyConnection:
    """A file keeps the format that it was created in, whatever a profile says later."""
    return duckdb.connect(path, config={"storage_compatibility_version": _VERSION})


def convert(source: Path, destination: Path) -> bool:
    """Copy everything into the older format, or write nothing if it cannot hold it all."""
    try:
        with create(destination) as connection:
            [(name,)] = connection.execute("select current_database()").fetchall()
            path, name = str(source).replace("'", "''"), name.replace('"', '""')
            connection.execute(f"attach '{path}' as ukdemog_unconverted (read_only)")
            connection.execute(f'copy from database ukdemog_unconverted to "{name}"')
            connection.execute("checkpoint")
    except duckdb.Error:
        destination.unlink(missing_ok=True)
        Path(f"{destination}.wal").unlink(missing_ok=True)
        return False
    return True
