"""Asking the audit schema what is out of date, and having dbt select just that."""

import os
import re
from pathlib import Path
from typing import Any
from unittest.mock import patch

from dbt.contracts.graph.manifest import Manifest

from ukdemog.building import what_ifs
from ukdemog.building.dbt_session import DbtSession
from ukdemog.building.unknowable import unknowable
from ukdemog.errors import UkdemogError
from ukdemog.warehouse import open_warehouse

_INVENTORY = "model.ukdemog.raw_inventory"
_SELECTING = ("select", "exclude", "selector", "resource_types", "exclude_resource_types")
# Each of these changes what building a node does, or what counts as passing.
_RUNS_EVERYTHING = (
    *("full_refresh", "empty", "sample", "defer", "store_failures", "show"),
    *("warn_error", "warn_error_options", "event_time_start"),
)
_NO_SELECTION = dict.fromkeys(_SELECTING, ()) | {"selector": None, "indirect_selection": "empty"}


def run_build(dbt: DbtSession, scratch: Path, *, full: bool, is_first: bool) -> bool:
    """Build, and say whether the same command would now have nothing to do."""
    manifest = dbt.manifest
    is_narrowed = any(dbt.flags.get(n) for n in _SELECTING) or (dbt.root / "selectors.yml").exists()
    full = full or is_first or any(dbt.flags.get(n) for n in _RUNS_EVERYTHING)
    wanted = _selection(dbt) if is_narrowed else None
    before = None if full or is_narrowed else what_ifs.ingredients(scratch)
    if not is_first and (is_narrowed or not full):
        dbt.progress.announce("Looking for changes")
        dbt.invoke("build", **_NO_SELECTION | {"select": ("raw_inventory",)}, write_json=False)
    always = set() if full else _with_descendants(manifest, unknowable(manifest, scratch))
    flags = {"fail_fast": True} | dbt.flags  # One failure discards the copy, so the rest is waste.
    if full:
        dbt.invoke("build", **flags)
    elif few := what_ifs.nodes_to_run(manifest, before, what_ifs.ingredients(scratch), always):
        what_ifs.count_as_current(scratch)
        with patch.dict(os.environ, {what_ifs.VARIABLE: "1"}):
            # Our unit tests bring their own rows, and have passed on this very code.
            _run(dbt, few, flags, () if always else ("unit_test",))
    else:
        due = _with_descendants(manifest, _outdated(scratch)) | always
        _run(dbt, due if wanted is None else due & wanted, flags)
    if is_narrowed or dbt.flags.keys() & set(_RUNS_EVERYTHING):
        return False
    return not (unknowable(manifest, scratch) if full else always)


def _run(
    dbt: DbtSession, nodes: set[str], flags: dict[str, Any], skipped: tuple[str, ...] = ()
) -> None:
    names = _selectors(dbt.manifest, nodes)
    if names is None:
        dbt.invoke("build", **flags)
    elif names:
        selection = {"select": names, "exclude_resource_types": skipped}
        dbt.invoke("build", **flags | _NO_SELECTION | selection)


def _selection(dbt: DbtSession) -> set[str]:
    """What the user's own flags select."""
    flags = {
        k: v for k, v in dbt.flags.items() if k in (*_SELECTING, "indirect_selection", "state")
    }
    selected = dbt.list_nodes(**flags)
    if not selected:
        raise UkdemogError(f"The selection matches nothing, so {dbt.warehouse} is as it was.")
    return selected


def _outdated(scratch: Path) -> set[str]:
    with open_warehouse(scratch) as connection:
        return {node for (node,) in connection.execute("from ukdemog_audit.outdated").fetchall()}


def _with_descendants(manifest: Manifest, nodes: set[str]) -> set[str]:
    manifest.build_parent_and_child_maps()
    found, pending = set(), list(nodes - {_INVENTORY})
    while pending:
        if (key := pending.pop()) not in found:
            found.add(key)
            pending += manifest.child_map.get(key, [])
    return found


def _selectors(manifest: Manifest, nodes: set[str]) -> tuple[str, ...] | None:
    """None where a name would not be read as itself. A model's name brings its unit tests."""
    members: list[Any] = [manifest.nodes[key] for key in sorted(nodes) if key in manifest.nodes]
    names = tuple(".".join(node.fqn) for node in members)
    return names if all(re.fullmatch(r"[\w.-]+", name) for name in names) else None
