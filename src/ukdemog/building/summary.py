"""What a build made, kept and warns of, and what to do next."""

import textwrap
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import duckdb

from ukdemog.building import offer
from ukdemog.building.storage import is_widely_readable
from ukdemog.changes.telling import two_lines
from ukdemog.source import Source
from ukdemog.warehouse import marts, open_warehouse

_MOST_NAMED = 6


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
        source = Source(connection, found)
        offered, next_step = offer.describe(source), offer.next_step(source)
        moved = two_lines(source, started)
        warnings = [*warnings, *_warnings(connection)]
    stale = [name for name, mart in found.items() if mart.is_stale]
    kept = [name for name in found if name not in (*rebuilt, *stale)]
    lines = [f"Warning: {message}" for message in warnings]
    if rebuilt:
        few = len(rebuilt) <= _MOST_NAMED
        lines += _names("Built", rebuilt) if few else [f"Built {len(rebuilt)} tables."]
    if kept:
        lines.append(f"Kept {len(kept)} tables, as nothing they come from has changed.")
    lines += [*_names("Stale until a build selects them", stale), *offered]
    if any(found[name].is_demo for name in {*rebuilt, *kept} - {"input_files"}):
        lines.append("These figures are the FICTIONAL DEMO. Use --data-dir for your own files.")
    lines.append(f"The warehouse is {warehouse}." + (f" The full log is {log}." if log else ""))
    return "\n".join([*lines, next_step, *moved])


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
        said = "\n  ".join(text if text.endswith(".") else f"({text})" for text in findings)
    else:
        said = f"{test} found {'; '.join(findings)}."
    return " ".join([said, *(remedy or "").split()])


def _names(heading: str, names: Sequence[str]) -> list[str]:
    text = f"{heading}: {', '.join(names)}."
    return textwrap.wrap(text, 100, subsequent_indent="  ") if names else []
