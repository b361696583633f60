"""Running dbt and `ukdemog build` as a user would, each warehouse with its own target folder."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import chdir, nullcontext
from pathlib import Path

import duckdb
from click.testing import CliRunner
from filelock import FileLock

from support import lean_dbt, parsing, templates
from ukdemog.cli import main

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


def lend_parse(lender, warehouse):
    parse, own = target_of(lender) / parsing.FILE, target_of(warehouse) / parsing.FILE
    if parse.exists() and not own.exists():
        own.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(parse, own)


def lend_shared_parse(warehouse):
    if builds := os.environ.get("UKDEMOG_TEST_BUILDS"):
        lend_parse(PROJECT / builds / "demo.duckdb", warehouse)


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
    lend_shared_parse(warehouse)
    return run([sys.executable, "-P", lean_dbt.__file__, *arguments, *options], warehouse)


def ukdemog(warehouse, *arguments):
    return run([SCRIPTS / "ukdemog", *arguments], warehouse)


def build(warehouse, *arguments, project=PROJECT):
    """`ukdemog build` in this process, which saves importing dbt each time."""
    if project == PROJECT:
        lend_shared_parse(warehouse)
    reuse = parsing.reused() if project == PROJECT else nullcontext()
    with chdir(project), reuse, templates.compiled_once():
        words = ["build", *map(str, arguments)]
        result = CliRunner().invoke(main, words, env=environment(warehouse), catch_exceptions=False)
    return subprocess.CompletedProcess(words, result.exit_code, result.output)


def rows(warehouse, sql):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(sql).fetchall()


def passed(result):
    assert result.returncode == 0, result.stdout[-8000:]
    return result.stdout


def build_once(folder, name, *arguments, **dbt_vars):
    if "data_dir" in dbt_vars:  # Unit tests bring their own rows, and the demo runs them.
        arguments = (*arguments, "--exclude-resource-type", "unit_test")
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
    lend_parse(warehouse, destination)
    return destination
