"""Finding and opening the warehouse, and asking what state its marts are in."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from ukdemog.errors import UkdemogError

WAREHOUSE_VARIABLE = "UKDEMOG_WAREHOUSE"
MEMORY_VARIABLE = "UKDEMOG_MEMORY"
CACHE_VARIABLE = "UKDEMOG_CACHE"
"""Set by `ukdemog build`, to the folder in which readers may keep what they have read."""


@dataclass(frozen=True)
class Mart:
    name: str
    is_demo: bool
    is_stale: bool
    """Its inputs or vars have changed since it was built."""


def warehouse_path() -> Path:
    return Path(os.environ.get(WAREHOUSE_VARIABLE) or "ukdemog.duckdb")


@contextmanager
def open_warehouse(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """A read-only connection, or a plain explanation of why there can be none."""
    if not path.is_file():
        raise UkdemogError(f"There is no warehouse at {path}. Run `ukdemog build` first.")
    try:
        connection = duckdb.connect(path, read_only=True)
    except duckdb.Error as error:
        raise explain_open_failure(path, error) from None
    with connection:
        yield connection


def explain_open_failure(path: Path, error: duckdb.Error) -> UkdemogError:
    if any(sign in str(error).lower() for sign in ("lock", "another process", "already open")):
        return UkdemogError(
            f"The warehouse {path} is locked: another program has it open. Close it there (a "
            "DuckDB client, a notebook or another build) and try again."
        )
    return UkdemogError(f"{path} cannot be opened as a DuckDB warehouse: {error}")


def marts(connection: duckdb.DuckDBPyConnection) -> dict[str, Mart]:
    """The marts that have been built into schema `main`, by name."""
    try:
        rows = connection.execute(
            """
            select model, is_demo, is_stale and model <> 'input_files'
            from ukdemog_audit.model_status
            where is_mart and model in (
                select table_name from information_schema.tables where table_schema = 'main'
            )
            order by model
            """
        ).fetchall()
    except duckdb.CatalogException:
        raise UkdemogError("This warehouse has no ukdemog tables. Run `ukdemog build`.") from None
    return {row[0]: Mart(*row) for row in rows}
