"""What a warehouse remembers of the command that built it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb
import yaml

from ukdemog.scaffold.record import first_release
from ukdemog.warehouse import open_warehouse


@dataclass(frozen=True)
class Memory:
    folder: Path | None = None
    vars: dict[str, Any] = field(default_factory=dict)
    has_own_tables: bool = False


def recall(warehouse: Path, project_vars: dict[str, Any]) -> Memory:
    if not warehouse.exists():
        return Memory()
    with open_warehouse(warehouse) as connection:
        has_own = bool(_rows(connection, "from ukdemog_audit.files_read where not is_demo"))
        if folders := _rows(connection, "select path from ukdemog_audit.data_folder"):
            given = _rows(connection, "select name, yaml from ukdemog_audit.given_vars order by 1")
            values = {name: yaml.safe_load(text) for name, text in given}
        else:
            folders = _rows(
                connection, "select nullif(source, 'the demo') from main_raw.raw_inventory limit 1"
            )
            values = _vars_of_first_release(connection, project_vars)
    return Memory(Path(folders[0][0]) if folders and folders[0][0] else None, values, has_own)


def _vars_of_first_release(
    connection: duckdb.DuckDBPyConnection, project_vars: dict[str, Any]
) -> dict[str, Any]:
    """It kept no command line, but did keep the values that each model used, as text."""
    used: dict[str, str] = {}
    for (text,) in _rows(
        connection, "select vars from ukdemog_audit.model_status order by built_at"
    ):
        used |= yaml.safe_load(text)
    defaults = first_release().vars
    return {
        name: yaml.safe_load(text)
        for name, text in sorted(used.items())
        if name in defaults and text not in (str(defaults[name]), str(project_vars.get(name)))
    }


def _rows(connection: duckdb.DuckDBPyConnection, query: str) -> list[tuple[Any, ...]]:
    try:
        return connection.execute(query).fetchall()
    except duckdb.CatalogException:
        return []
