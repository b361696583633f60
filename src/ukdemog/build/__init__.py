"""`ukdemog build`: dbt on a scratch copy, which replaces the warehouse only on success."""

import json
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

import click
import yaml

from ukdemog.build.scratch import scratch_copy
from ukdemog.build.summary import summarise
from ukdemog.errors import UkdemogError
from ukdemog.warehouse import WAREHOUSE_VARIABLE, warehouse_path

_DBT = (sys.executable, "-P", "-c", "from dbt.cli.main import cli; cli(prog_name='dbt')")


def build_safely(data_dir: str | None, dbt_vars: str | None, dbt_arguments: Sequence[str]) -> None:
    _require_project(dbt_arguments)
    command = [*_DBT, "build", *dbt_arguments, *_vars_option(data_dir, dbt_vars)]
    warehouse = warehouse_path()
    # Leaving by an exception stops dbt and removes the copy.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with scratch_copy(warehouse) as scratch:
        started = datetime.now(UTC)
        environment = os.environ | {WAREHOUSE_VARIABLE: str(scratch)}
        if subprocess.run(command, env=environment).returncode:
            raise UkdemogError(
                f"The build failed, for the reasons above. {warehouse} is as it was."
            )
        summary = summarise(scratch, started, warehouse)
    click.echo(summary)


def _require_project(dbt_arguments: Sequence[str]) -> None:
    is_elsewhere = "DBT_PROJECT_DIR" in os.environ or any(
        argument.startswith("--project-dir") for argument in dbt_arguments
    )
    if not is_elsewhere and not Path("dbt_project.yml").exists():
        raise UkdemogError(
            "There is no dbt project in this folder. Run `ukdemog init DIR`, and build in DIR."
        )


def _vars_option(data_dir: str | None, dbt_vars: str | None) -> list[str]:
    try:
        values = yaml.safe_load(dbt_vars or "{}")
    except yaml.YAMLError:
        values = None
    if not isinstance(values, dict):
        raise UkdemogError("--vars must be a YAML mapping, such as '{flow_method: stepwise}'.")
    if data_dir is not None and values.setdefault("data_dir", data_dir) != data_dir:
        raise UkdemogError("--data-dir and --vars name different input folders. Give one.")
    return ["--vars", json.dumps(values, default=str, ensure_ascii=False)] if values else []
