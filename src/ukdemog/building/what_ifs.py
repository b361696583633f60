"""The short way through a build in which only a plan or a local scenario has changed.

Each is a variant of its own, and moves no other. So views stay as they are, tables by variant keep
their other rows, and a model that sets `meta.ignores_what_ifs` is not run at all.
"""

from pathlib import Path
from typing import Any, NamedTuple

import duckdb
from dbt.contracts.graph.manifest import Manifest

from ukdemog.building.unknowable import code_of
from ukdemog.warehouse import open_warehouse

VARIABLE = "UKDEMOG_ONLY_WHAT_IFS"
_READERS = ("raw_planned_homes", "raw_local_scenarios")
_ANY_FILE = "all files"


class Ingredients(NamedTuple):
    recipes: dict[str, str]
    """Each node's code and vars."""
    sources: dict[str, str]
    """The fingerprints of each reader's files, and of the library."""
    is_all_built: bool


def ingredients(warehouse: Path) -> Ingredients | None:
    """None for a warehouse of the first release, which kept no recipes."""
    queries = (
        "select node, recipe from ukdemog_audit.recipes",
        "select model, fingerprint from ukdemog_audit.builds where schema_name is null",
        "from ukdemog_audit.outdated",
    )
    with open_warehouse(warehouse) as connection:
        try:
            recipes, sources, outdated = (connection.execute(each).fetchall() for each in queries)
        except duckdb.CatalogException:
            return None
    return Ingredients(dict(recipes), dict(sources), not outdated)


def nodes_to_run(
    manifest: Manifest, before: Ingredients | None, after: Ingredients | None, always: set[str]
) -> set[str] | None:
    """None unless all was up to date `before`, and nothing but what-ifs' files differs `after`."""
    if not (before and after and before.is_all_built and before.recipes == after.recipes):
        return None
    changed = {name for name, _ in before.sources.items() ^ after.sources.items()} - {_ANY_FILE}
    readers = [name for name in _READERS if f"files of {name}" in changed]
    nodes: dict[str, Any] = dict(manifest.nodes)
    by_variant = {key for key, node in nodes.items() if node.config.materialized == "by_variant"}
    if not readers or len(readers) < len(changed) or always & by_variant:
        return None

    reached = [f"model.ukdemog.{name}" for name in (*readers, "input_files")]
    for key in reached:
        reached += [
            child
            for child in manifest.child_map[key]
            if child in nodes
            and child not in reached
            and not nodes[child].config.meta.get("ignores_what_ifs")
        ]
    return always | {key for key in reached if not _is_plain_view(manifest, nodes[key])}


def count_as_current(scratch: Path) -> None:
    """Give every model and test the fingerprint that it would have after a whole rebuild."""
    with duckdb.connect(scratch) as connection:
        # Each pass reaches one step further down the graph.
        while connection.execute(
            """
            update ukdemog_audit.builds as builds
            set fingerprint = now.fingerprint, parent_fingerprints = now.parent_fingerprints,
                is_demo = now.is_demo, built_at = now()
            from ukdemog_audit.ingredients as now
            where builds.model = now.name and not now.is_test
                and builds.fingerprint <> now.fingerprint
            returning model
            """
        ).fetchall():
            pass
        connection.execute(
            "update ukdemog_audit.tests as tests set fingerprint = now.fingerprint "
            "from ukdemog_audit.ingredients as now where tests.node = now.node"
        )


def _is_plain_view(manifest: Manifest, node: Any) -> bool:
    """One whose text cannot change with the data."""
    return node.config.materialized == "view" and "run_query" not in code_of(manifest, node)
