"""What a build made, what it skipped, and a query to try."""

import textwrap
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import duckdb

from ukdemog.errors import UkdemogError
from ukdemog.warehouse import marts, open_warehouse

_QUERIES = {
    "district_population": (
        "select year, round(sum(population)) as people from district_population "
        "where variant = (select mode(base_variant) from variants) group by year order by year;"
    ),
    "births_nowcast": "select * from births_nowcast order by date desc, area_code limit 10;",
}


def summarise(scratch: Path, started: datetime, warehouse: Path) -> str:
    """Describe `scratch`, which is about to become `warehouse`."""
    if not _has_run_since(scratch, started):
        raise UkdemogError(
            f"dbt built nothing, so {warehouse} is as it was. Check the selection, and that the "
            "profile takes its path from UKDEMOG_WAREHOUSE."
        )
    with open_warehouse(scratch) as connection:
        found = marts(connection)
        recent = connection.execute(
            "select model from ukdemog_audit.builds where built_at >= ?", [started]
        ).fetchall()
        rebuilt = [name for name in found if (name,) in recent]
        filled = [n for n in rebuilt if connection.execute(f"from {n} limit 1").fetchall()]
        skips = connection.execute(
            "select message from ukdemog_audit.notes where starts_with(message, 'Skipped')"
        ).fetchall()
        warnings = connection.execute(
            "select message from ukdemog_audit.notes inner join ukdemog_audit.builds "
            "on model = 'raw_' || reader where level = 'warning' and built_at >= ? order by all",
            [started],
        ).fetchall()
    left = [mart for name, mart in found.items() if name not in rebuilt]
    lines = [
        "",
        *_names("Built", filled),
        *_names("Empty, for want of inputs", [name for name in rebuilt if name not in filled]),
        *(message for (message,) in skips),
        *_names("Not selected", [mart.name for mart in left if not mart.is_stale]),
        *_names("Not selected, and now stale", [mart.name for mart in left if mart.is_stale]),
        *(f"Warning: {message}" for (message,) in warnings),
    ]
    if any(found[name].is_demo for name in filled):
        lines.append("These figures are the FICTIONAL DEMO. Use --data-dir for your own files.")
    lines.append(f"The warehouse is {warehouse}.")
    if filled:
        known = [query for name, query in _QUERIES.items() if name in filled]
        lines += ["Try this in any DuckDB client:", f"  {[*known, _sample(filled[-1])][0]}"]
    return "\n".join(lines)


def _has_run_since(scratch: Path, started: datetime) -> bool:
    if not scratch.exists():
        return False
    with open_warehouse(scratch) as connection:
        try:
            query = "select 1 from ukdemog_audit.current_vars where set_at >= ?"
            return bool(connection.execute(query, [started]).fetchall())
        except duckdb.CatalogException:
            return False


def _sample(mart: str) -> str:
    return f"select * from {mart} limit 10;"


def _names(heading: str, names: Sequence[str]) -> list[str]:
    text = f"{heading}: {', '.join(names)}."
    return textwrap.wrap(text, 100, subsequent_indent="  ") if names else []
