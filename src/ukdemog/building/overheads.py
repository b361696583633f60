"""Sparing dbt work that it repeats for each of some 600 nodes, and that changes no result."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from types import CodeType
from typing import Any
from unittest.mock import patch

from dbt.adapters.base import connections as base_connections
from dbt.adapters.sql import connections as sql_connections
from dbt.cli import requires
from dbt.context.providers import generate_runtime_macro_context
from dbt_common.clients import agate_helper
from dbt_common.clients.jinja import MacroFuzzEnvironment
from dbt_common.events.functions import fire_event
from jinja2 import Undefined

_CHATTER = (
    *("ConnectionUsed", "ConnectionReused", "ConnectionClosed"),
    *("SQLQueryStatus", "SQLCommit", "Rollback"),
)


@contextmanager
def reused_contexts() -> Iterator[None]:
    """Each time that it renames or drops a table, dbt would wrap all of its macros afresh."""
    contexts: dict[tuple[int, str, str | None], dict[str, Any]] = {}

    def context(macro: Any, config: Any, manifest: Any, package: str | None) -> dict[str, Any]:
        key = threading.get_ident(), macro.unique_id, package
        if key not in contexts:
            contexts[key] = generate_runtime_macro_context(macro, config, manifest, package)
        return dict(contexts[key])

    with patch.object(requires, "generate_runtime_macro_context", context):
        yield


@contextmanager
def made_once() -> Iterator[None]:
    """dbt would compile a hook for each node, a model twice, and an empty table for each query."""
    compile_afresh = MacroFuzzEnvironment.compile
    codes: dict[tuple[type, bool, str], CodeType] = {}

    def compile_once(environment: MacroFuzzEnvironment, source: str) -> CodeType:
        key = type(environment), environment.undefined is Undefined, source
        if key not in codes:
            codes[key] = compile_afresh(environment, source)
        return codes[key]

    with (
        patch.object(MacroFuzzEnvironment, "compile", compile_once),
        patch.object(agate_helper, "empty_table", cache(agate_helper.empty_table)),
    ):
        yield


@contextmanager
def quiet_connections() -> Iterator[None]:
    """Half of the log would say that a connection was used. Every statement is still there."""

    def fire_if_made(event: Any, *arguments: Any, **named: Any) -> None:
        if event is not None:
            fire_event(event, *arguments, **named)

    with ExitStack() as stack:
        for module in (base_connections, sql_connections):
            unmade: dict[str, Any] = {
                name: lambda **_: None for name in _CHATTER if hasattr(module, name)
            }
            stack.enter_context(patch.multiple(module, fire_event=fire_if_made, **unmade))
        yield
