"""Several dbt commands in this process, on one parse of the project and one scratch copy."""

import io
import json
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, chdir, contextmanager, redirect_stdout
from pathlib import Path
from typing import Any
from unittest.mock import patch

import click
import duckdb
from click.core import ParameterSource
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.factory import get_adapter_by_type
from dbt.cli.main import cli, dbtRunner
from dbt.contracts.graph.manifest import Manifest
from dbt_common.events.event_manager_client import cleanup_event_logger

from ukdemog.building.failures import explain_exception, explain_results
from ukdemog.building.overheads import made_once, quiet_connections, reused_contexts
from ukdemog.building.progress import Progress
from ukdemog.building.request import Request
from ukdemog.errors import UkdemogError
from ukdemog.warehouse import CACHE_VARIABLE, MEMORY_VARIABLE, WAREHOUSE_VARIABLE

_SET_BY_USER = (ParameterSource.COMMANDLINE, ParameterSource.ENVIRONMENT)
_WHERE = ("profiles_dir", "profile", "target", "target_path", "log_path", "threads")
_LOGGING = ("debug", "log_level", "log_format", "log_level_file", "log_format_file", "quiet")
_PARSING = ("partial_parse", "static_parser", "version_check", "use_colors", "use_colors_file")
_SHOWS_THE_LOG = ("debug", "log_level", "log_format", "show")


class DbtSession:
    manifest: Manifest
    target: Path

    def __init__(self, request: Request, warehouse: Path, *, verbose: bool) -> None:
        self.warehouse, self.root = warehouse, request.project.root
        self._cache = request.project.cache
        parsed = cli.commands["build"].make_context(
            "ukdemog build",
            list(request.dbt_arguments),
            default_map={"profiles_dir": str(_usual_profiles_dir(self.root))},
        )
        self.flags: dict[str, Any] = {
            name: value
            for name, value in parsed.params.items()
            if parsed.get_parameter_source(name) in _SET_BY_USER
        }
        """Those that the user set, on the command line or in the environment."""
        self.is_dry_run = bool(self.flags.get("empty") or self.flags.get("sample"))
        self.log = Path(self.flags.get("log_path") or self.root / "logs").resolve() / "dbt.log"
        self.warnings: list[str] = []
        shows_log = verbose or any(self.flags.get(name) for name in _SHOWS_THE_LOG)
        self._shows_log = shows_log
        self.progress = Progress(is_shown=not shows_log and not self.flags.get("quiet"))
        self._always = {
            **({} if shows_log else {"log_level": "none", "log_level_file": "debug"}),
            "use_colors_file": False,
            **{k: v for k, v in self.flags.items() if k in (*_WHERE, *_LOGGING, *_PARSING)},
            "profiles_dir": str(Path(parsed.params["profiles_dir"]).resolve()),
            "project_dir": str(self.root),
            "log_path": str(self.log.parent),
            "vars": request.vars,
        }
        self._results: tuple[Path, bytes | None] | None = None

    @contextmanager
    def working_on(self, scratch: Path) -> Iterator[None]:
        self._scratch = scratch
        with ExitStack() as stack:
            variables = {
                WAREHOUSE_VARIABLE: str(scratch),
                CACHE_VARIABLE: str(self._cache),
                MEMORY_VARIABLE: os.environ.get(MEMORY_VARIABLE) or _usual_memory(),
                "UKDEMOG_ON_A_COPY": "1",
                # dbt would look for relative ones from the project's folder.
                "DBT_ENGINE_PROJECT_DIR": str(self.root),
                "DBT_ENGINE_PROFILES_DIR": self._always["profiles_dir"],
            }
            stack.enter_context(patch.dict(os.environ, variables))
            stack.enter_context(_paths_as_text())
            stack.enter_context(made_once())
            if not self._shows_log:
                stack.enter_context(quiet_connections())
            stack.enter_context(chdir(self.root))
            stack.enter_context(self.progress)
            stack.callback(cleanup_event_logger)
            self._parse()
            yield

    def invoke(self, command: str, **flags: Any) -> Any:
        """A command's result. Of the user's flags it has only those about where and how to run."""
        shown = [self.progress.hear] if command == "build" else []
        runner = dbtRunner(getattr(self, "manifest", None), [self._hear, *shown])
        try:
            with reused_contexts():
                outcome = runner.invoke(command.split(), **flags | self._always)
        finally:
            _release_database()
            self._withhold_results()
        if isinstance(outcome.exception, KeyboardInterrupt | SystemExit):
            raise outcome.exception
        if outcome.exception:
            raise self._failure(explain_exception(outcome.exception))
        if not outcome.success:
            raise self._failure(explain_results(outcome.result, self._scratch))
        return outcome.result

    def list_nodes(self, **selection: Any) -> set[str]:
        with redirect_stdout(io.StringIO()):
            lines = self.invoke(
                "list", output="json", output_keys=("unique_id",), write_json=False, **selection
            )
        return {json.loads(line)["unique_id"] for line in lines}

    def publish_results(self) -> None:
        if self._results and self._results[1]:
            self._results[0].write_bytes(self._results[1])

    def _withhold_results(self) -> None:
        """`dbt retry` trusts run_results.json, which is true only once the copy is swapped in."""
        if self._results and (path := self._results[0]).exists():
            self._results = path, path.read_bytes()
            path.unlink()

    def _parse(self) -> None:
        self.manifest = self.invoke("parse", write_json=False)
        config: Any = get_adapter_by_type("duckdb").config
        self.target = Path(config.project_target_path)
        results = self.target / "run_results.json"
        results.unlink(missing_ok=True)
        self._results = results, None
        if Path(config.credentials.path) != self._scratch:
            raise self._failure(
                "The profile must take its path from UKDEMOG_WAREHOUSE, as ours does, or dbt "
                f"would write straight to {config.credentials.path}."
            )

    def _hear(self, event: Any) -> None:
        if event.info.name == "MainEncounteredError" and isinstance(
            error := sys.exception(), KeyboardInterrupt | SystemExit
        ):
            raise error  # Otherwise dbt would go on to print its traceback.
        if event.info.name in ("JinjaLogWarning", "NoNodesForSelectionCriteria"):
            self.warnings = list(dict.fromkeys([*self.warnings, event.info.msg]))

    def _failure(self, cause: str) -> UkdemogError:
        if "Out of Memory Error" in cause:
            cause = (
                "It needs more memory than DuckDB is allowed. Set the environment variable "
                f"{MEMORY_VARIABLE} to more, such as 12GB or 80%, and build again."
            )
        return UkdemogError(
            f"The build failed, so {self.warehouse} is as it was. The full log is {self.log}.\n"
            + click.unstyle(cause)
        )


def _usual_profiles_dir(project: Path) -> Path:
    """Where dbt looks, and failing that the project, which may not be the current folder."""
    folders = (Path.cwd(), Path.home() / ".dbt")
    return next((folder for folder in folders if (folder / "profiles.yml").exists()), project)


def _usual_memory() -> str:
    """Left alone, DuckDB would fill most of the machine's before it used the disk."""
    with duckdb.connect() as connection:
        [(cores, most)] = connection.sql(
            "select current_setting('threads'), "
            "parse_formatted_bytes(current_setting('memory_limit')) // 1000000"
        ).fetchall()
    return f"{min(1000 * max(cores, 2), most)}MB"


def _release_database() -> None:
    """dbt would hold DuckDB's lock until the process ends."""
    environment = DuckDBConnectionManager._ENV
    DuckDBConnectionManager.close_all_connections()
    if environment:
        environment.close()


@contextmanager
def _paths_as_text() -> Iterator[None]:
    """dbt-duckdb names the database by reading its path as a URL, which a # cuts short."""

    def name(path: Any) -> str:
        file = Path(str(path))
        return file.name.lstrip(".").split(".")[0] if file.is_absolute() else original(path)

    original = DuckDBCredentials.path_derived_database_name
    with patch.object(DuckDBCredentials, "path_derived_database_name", staticmethod(name)):
        yield
