"""The nodes whose results may change though nothing that the audit schema records has."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from dbt.contracts.graph.manifest import Manifest

from ukdemog.scaffold import template
from ukdemog.warehouse import open_warehouse

OUR_FOLDERS = ("readers", "staging", "intermediate", "methods", "marts")
_READS_OUTSIDE = re.compile(
    r"\benv_var\((?!'UKDEMOG_(ON_A_COPY|ONLY_WHAT_IFS)')|\bsource\("
    r"|\bread_(csv|parquet|(nd)?json|xlsx|text)"
    r"|\b(from|join)\s+'[^'\s]+\.(csv|tsv|parquet|json|xlsx)'",
    re.IGNORECASE,
)


def unknowable(manifest: Manifest, warehouse: Path) -> set[str]:
    """A user's own nodes may read anything, and so may ours once they have been edited."""
    own_names = _own_names(warehouse)
    nodes = set()
    every_node: dict[str, Any] = dict(manifest.nodes)
    for key, node in every_node.items():
        if node.resource_type == "seed":
            # dbt hashes only the path of a seed over 1 MB.
            is_unknowable = node.checksum.name == "path"
        else:
            is_unknowable = node.resource_type in ("model", "snapshot", "test") and (
                _is_theirs(node)
                or (key.startswith("model.") and node.fqn[1] not in OUR_FOLDERS)
                or _reads_outside(code_of(manifest, node), own_names)
            )
        if is_unknowable:
            nodes.add(key)
    # dbt runs a unit test only with its model.
    unit_tests = filter(_is_theirs, manifest.unit_tests.values())
    return nodes | {test.depends_on.nodes[0] for test in unit_tests}


def _is_theirs(node: Any) -> bool:
    return node.package_name != "ukdemog" or not (template() / node.original_file_path).exists()


def code_of(manifest: Manifest, node: Any) -> str:
    """With that of every macro that it calls, however indirectly, but for dbt's own."""
    texts, reached = [node.raw_code], list(node.depends_on.macros)
    for key in reached:
        macro = manifest.macros[key]
        if macro.package_name not in ("dbt", "dbt_duckdb"):
            texts.append(macro.macro_sql)
            reached += [other for other in macro.depends_on.macros if other not in reached]
    return "\n".join(texts)


def _reads_outside(code: str, own_names: Collection[str]) -> bool:
    def reads(name: str) -> bool:
        table = rf"(\bfrom\s|\bjoin\s|\btable\(|\}}\}}( as \w+)?,)\s*([\w\"]+\.)*[\"']?{name}\b"
        is_a_cte = re.search(rf"\b{name} as \(", code, re.IGNORECASE)
        pattern = rf"\bmain\"?\.\"?{name}\b" if is_a_cte else rf"{table}|\b{name}\("
        return bool(re.search(pattern, code, re.IGNORECASE))

    return bool(_READS_OUTSIDE.search(code)) or any(map(reads, map(re.escape, own_names)))


def _own_names(warehouse: Path) -> list[str]:
    """The tables, views and macros that the user has made in the warehouse."""
    with open_warehouse(warehouse) as connection:
        rows = connection.execute(
            """
            select table_name from information_schema.tables
            where table_schema <> 'ukdemog_audit'
                and table_name not in (select name from ukdemog_audit.recipes)
            union
            select function_name from duckdb_functions() where database_name = current_database()
            """
        ).fetchall()
    return [name for (name,) in rows]
