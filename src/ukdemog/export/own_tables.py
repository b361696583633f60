"""A user's own models and tables, which are exported as marts are."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection

from ukdemog.quoting import identifier
from ukdemog.warehouse import Mart

# Ours end so, under any prefix that a profile or a parent project gives them.
_WORKING_SCHEMAS = "ukdemog_audit|.*_(raw|staging|intermediate|reference)"


class OwnTable(NamedTuple):
    schema: str
    state: Mart
    is_audited: bool
    """False for one made by hand, or by a project that has ours as a package."""


def own_tables(connection: DuckDBPyConnection) -> dict[str, OwnTable]:
    """What is neither a mart nor a working step. Of two namesakes, the one in `main` wins."""
    rows = connection.execute(
        """
        with status as materialized (from ukdemog_audit.model_status)
        select
            table_name,
            table_schema,
            coalesce(status.is_demo, (select bool_or(is_demo) from status), false),
            status.is_stale
        from information_schema.tables
        left join status on table_name = status.model and table_schema = status.schema_name
        where status.is_mart is not true and not regexp_full_match(table_schema, ?)
        qualify row_number() over (
            partition by table_name order by table_schema <> 'main', table_schema
        ) = 1
        order by table_name
        """,
        [_WORKING_SCHEMAS],
    ).fetchall()
    return {
        name: OwnTable(schema, Mart(name, is_demo, bool(is_stale)), is_stale is not None)
        for name, schema, is_demo, is_stale in rows
    }


def bring_into_reach(connection: DuckDBPyConnection, table: OwnTable) -> None:
    """Lets a query name it without its schema, as it does a mart."""
    if table.schema != "main":
        name, schema = identifier(table.state.name), identifier(table.schema)
        connection.execute(f"create temporary view {name} as from {schema}.{name}")
