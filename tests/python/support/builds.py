"""Running dbt as a user would. It keeps DuckDB's lock, so it always runs in its own process."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from filelock import FileLock

PROJECT = Path(__file__).parents[3]
SCRIPTS = Path(sys.executable).parent


def target_of(warehouse):
    return warehouse.with_name(f"{warehouse.stem}_target")


def environment(warehouse):
    return os.environ | {
        "UKDEMOG_WAREHOUSE": str(warehouse),
        "DBT_TARGET_PATH": str(target_of(warehouse)),
        "DBT_LOG_PATH": str(target_of(warehouse)),
        "DBT_USE_COLORS": "false",
    }


def run(command, warehouse, cwd=PROJECT):
    return subprocess.run(
        [str(part) for part in command],
        cwd=cwd,
        env=environment(warehouse),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def dbt(warehouse, *arguments, **dbt_vars):
    options = ["--vars", json.dumps(dbt_vars, default=str)] if dbt_vars else []
    return run([SCRIPTS / "dbt", *arguments, *options], warehouse)


def ukdemog(warehouse, *arguments):
    return run([SCRIPTS / "ukdemog", *arguments], warehouse)


def passed(result):
    assert result.returncode == 0, result.stdout[-8000:]
    return result.stdout


def build_once(folder, name, *arguments, **dbt_vars):
    warehouse = folder / f"{name}.duckdb"
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / f"{name}.lock"):
        if not warehouse.exists():
            result = dbt(warehouse, "build", *arguments, **dbt_vars)
            if result.returncode:
                warehouse.unlink(missing_ok=True)
            passed(result)
    return warehouse


def copy_of(warehouse, destination):
    destination.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(warehouse, destination)
    return destination
