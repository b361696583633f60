"""A section's view of the warehouse, which remembers the marts that it used and passed over."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any

import duckdb

from ukdemog.errors import UkdemogError
from ukdemog.warehouse import Mart, marts, open_warehouse

Row = tuple[Any, ...]


class Source:
    def __init__(self, connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> None:
        self._connection = connection
        self._marts = marts
        self.used: set[Mart] = set()
        self.stale: set[str] = set()

    def afresh(self) -> "Source":
        """The same warehouse, with nothing yet used."""
        return Source(self._connection, self._marts)

    def offers(self, name: str, *, may_be_empty: bool = False) -> bool:
        """Whether a mart is built, up to date and has rows. Ask before reading one.

        `may_be_empty` saves asking for a row, which makes a view of sums work them all out.
        """
        mart = self._marts.get(name)
        if mart is None:
            return False
        # A stale view may no longer run, so it is not even asked for a row.
        if mart.is_stale:
            self.stale.add(name)
            return False
        if not (may_be_empty or mart in self.used or self.rows(f"select 1 from {name} limit 1")):
            return False
        self.used.add(mart)
        return True

    def is_built(self, name: str) -> bool:
        """False after a narrow `--select`, or in a warehouse from an earlier release."""
        return name in self._marts

    def has_column(self, mart: str, column: str) -> bool:
        """A warehouse from an earlier release lacks the newer ones."""
        return column in self._connection.sql(f"from {mart}").columns

    def working_table(self, model: str) -> str | None:
        """The full name of a model that is not a mart, if it is built and up to date."""
        found = self.column(
            "select schema_name || '.' || model from ukdemog_audit.model_status "
            "where model = $1 and not is_stale",
            model,
        )
        return found[0] if found else None

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        return self._connection.execute(sql, parameters).fetchall()

    def column(self, sql: str, *parameters: object) -> list[Any]:
        return [row[0] for row in self.rows(sql, *parameters)]

    def built_with(self, model: str, var: str) -> str | None:
        """A var as it was when the model was built, which later commands may have changed."""
        found = self.column("select vars from ukdemog_audit.model_status where model = $1", model)
        value: str | None = json.loads(found[0]).get(var) if found else None
        return value

    def interval_percent(self, model: str, var: str = "births_interval_level") -> float | None:
        level = self.built_with(model, var)
        return None if level is None else round(100 * float(level), 6)

    def population_interval_percent(self) -> float | None:
        return self.interval_percent("int_intervals__multiples", "population_interval_level")

    def built_on(self) -> date | None:
        query = "select max(built_at)::date from ukdemog_audit.model_status where is_mart"
        built: date | None = self.column(query)[0]
        return built


@contextmanager
def open_source(warehouse: Path) -> Iterator[Source]:
    with open_warehouse(warehouse) as connection:
        connection.execute("set enable_progress_bar = false")
        try:
            yield Source(connection, marts(connection))
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UkdemogError(
                f"The tables in {warehouse} are not as the report expects. Run `ukdemog build`. "
                f"DuckDB said: {str(error).splitlines()[0]}"
            ) from None
