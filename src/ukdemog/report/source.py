"""A section's view of the warehouse, which remembers the marts that it used and passed over."""

import json
from collections.abc import Mapping
from typing import Any

import duckdb

from ukdemog.warehouse import Mart

Row = tuple[Any, ...]


class Source:
    def __init__(self, connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> None:
        self._connection = connection
        self._marts = marts
        self.used: set[Mart] = set()
        self.stale: set[str] = set()

    def offers(self, name: str) -> bool:
        """Whether a mart is built, up to date and has rows. Ask before reading one."""
        mart = self._marts.get(name)
        if mart is None:
            return False
        # A stale view may no longer run, so it is not even asked for a row.
        if mart.is_stale:
            self.stale.add(name)
            return False
        if not self.rows(f"select 1 from {name} limit 1"):
            return False
        self.used.add(mart)
        return True

    def rows(self, sql: str) -> list[Row]:
        return self._connection.execute(sql).fetchall()

    def column(self, sql: str) -> list[Any]:
        return [row[0] for row in self.rows(sql)]

    def built_with(self, model: str, var: str) -> str | None:
        """A var as it was when the model was built, which later commands may have changed."""
        found = self.column(f"select vars from ukdemog_audit.model_status where model = '{model}'")
        value: str | None = json.loads(found[0]).get(var) if found else None
        return value

    def interval_percent(self, model: str) -> float | None:
        level = self.built_with(model, "births_interval_level")
        return None if level is None else round(100 * float(level), 6)
