"""What a build made, kept and warns of, and what to do next."""

import textwrap
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import duckdb

from ukdemog.building.storage import is_widely_readable
from ukdemog.warehouse import marts, open_warehouse

_QUERIES = {
    "district_population": (
        "select year, round(sum(population)) as people from district_population "
        "where variant = (select mode(base_variant) from variants) group by year order by year;"
    ),
    "births_nowcast": "select * from births_nowcast order by date desc, area_code limit 10;",
}


def summarise(
    scratch: Path,
    started: datetime,
    warehouse: Path,
    *,
    warnings: Sequence[str] = (),
    log: Path | None = None,
) -> str:
    """Describe `scratch`, which is about to become `warehouse`."""
    with open_warehouse(scratch) as connection:
        found = marts(connection)
        recent = connection.execute(
            "select model from ukdemog_audit.builds where built_at >= ?", [started]
        ).fetchall()
        rebuilt = [name for name in found if (name,) in recent]
        variant = _a_variant(connection) if "variants" in found else None
        filled = [name for name in rebuilt if _has_rows(connection.table(name), variant)]
        skips = connection.execute(
            "select message from ukdemog_audit.notes where starts_with(message, 'Skipped')"
        ).fetchall()
        warnings = [*warnings, *_warnings(connection)]
    stale = [name for name, mart in found.items() if mart.is_stale]
    kept = [name for name in found if name not in (*rebuilt, *stale)]
    lines = [
        *_names("Built", filled),
        *_names("Empty, for want of inputs", [name for name in rebuilt if name not in filled]),
        *(_names("Kept, as nothing they come from has changed", kept) if rebuilt else []),
        *([f"Kept {len(kept)} tables, as nothing they come from has changed."] * (not rebuilt)),
        *_names("Stale until a build selects them", stale),
        *(message for (message,) in skips),
        *(f"Warning: {message}" for message in warnings),
    ]
    if any(found[name].is_demo for name in {*filled, *kept} - {"input_files"}):
        lines.append("These figures are the FICTIONAL DEMO. Use --data-dir for your own files.")
    lines.append(f"The warehouse is {warehouse}." + (f" The full log is {log}." if log else ""))
    report = f"Next, run `ukdemog report{' [--place NAME]' if variant else ''}`"
    if not filled:
        return "\n".join([*lines, f"{report}."])
    queries = [query for name, query in _QUERIES.items() if name in filled]
    query = queries[0] if queries else f"select * from {filled[-1]} limit 10;"
    lines += [f"{report}, or try this in any DuckDB client:", f"  {query}"]
    return "\n".join(lines)


def _a_variant(connection: duckdb.DuckDBPyConnection) -> str | None:
    [(variant,)] = connection.execute("select mode(base_variant) from variants").fetchall()
    return str(variant) if variant else None


def _has_rows(mart: duckdb.DuckDBPyRelation, variant: str | None) -> bool:
    """A view that sums gives no row until it has summed them all, so one variant goes first."""
    is_first = duckdb.ColumnExpression("variant") == duckdb.ConstantExpression(variant)
    parts = [mart.filter(is_first), mart] if "variant" in mart.columns else [mart]
    return any(part.limit(1).fetchall() for part in parts)


def _warnings(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """All that still hold, whether or not this build reran what gave them."""
    notes = connection.execute(
        "select message from ukdemog_audit.notes inner join ukdemog_audit.model_status "
        "on model = 'raw_' || reader where level = 'warning' and not is_stale order by all"
    ).fetchall()
    tests = connection.execute(
        "select name, findings, remedy from ukdemog_audit.tests "
        "semi join ukdemog_audit.ingredients using (node, fingerprint) "
        "where status = 'warn' order by name"
    ).fetchall()
    found = [message for (message,) in notes] + [_sentence(*test) for test in tests]
    if not is_widely_readable(connection):
        found.append(
            "Only DuckDB 2 can open this warehouse, as something of your own in it, such as a "
            "VARIANT column, has no older form. Remove that, and build with --full."
        )
    return found


def _sentence(test: str, findings: list[str], remedy: str | None) -> str:
    if all(finding.endswith(".") or finding.startswith("and ") for finding in findings):
        said = " ".join(text if text.endswith(".") else f"({text})" for text in findings)
    else:
        said = f"{test} found {'; '.join(findings)}."
    return " ".join([said, *(remedy or "").split()])


def _names(heading: str, names: Sequence[str]) -> list[str]:
    text = f"{heading}: {', '.join(names)}."
    return textwrap.wrap(text, 100, subsequent_indent="  ") if names else []
