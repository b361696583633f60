"""Small pieces for building queries that exports share."""

from collections.abc import Iterable
from typing import Any

from duckdb import DuckDBPyConnection

from ukdemog.quoting import identifier as identifier
from ukdemog.quoting import literal as literal

FLOATS = {"float", "double"}
_WHOLE = ("tinyint", "smallint", "integer", "bigint", "hugeint")
NUMBERS = {*FLOATS, "decimal", *_WHOLE, *(f"u{name}" for name in _WHOLE)}

SEX_CODE = "case sex when 'male' then 1 when 'female' then 2 end"


def column_types(connection: DuckDBPyConnection, query: str) -> dict[str, str]:
    """Each column's kind of type, such as `decimal` or `list`, without running the query."""
    relation = connection.sql(query)
    return {name: kind.id for name, kind in zip(relation.columns, relation.types, strict=True)}


def values(connection: DuckDBPyConnection, query: str) -> list[Any]:
    """The first column of the result."""
    return [row[0] for row in connection.execute(query).fetchall()]


def in_year(column: str, year: int) -> str:
    """An aggregate that is null, not zero, where the year has no value."""
    return f"sum(case when year = {year} then {column} end)"


def year_columns(column: str, years: Iterable[int]) -> str:
    return ", ".join(f'{in_year(column, year)} as "{year}"' for year in years)
