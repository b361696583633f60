"""`ukdemog build` replaces the warehouse whole, or leaves it byte for byte as it was."""

import os
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest

from support.builds import PROJECT, SCRIPTS, build, copy_of, environment, passed, target_of, ukdemog
from ukdemog.scaffold import write_project

SMALL_BUILD = ("--select", "+mortality_forecast")


@pytest.fixture
def warehouse(demo_warehouse, tmp_path):
    return copy_of(demo_warehouse, tmp_path / "store" / "demo.duckdb")


def value(warehouse, sql):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(sql).fetchall()[0][0]


def verbose_build(warehouse):
    return subprocess.Popen(
        [SCRIPTS / "ukdemog", "build", "--full", "--verbose"],
        cwd=PROJECT,
        env=environment(warehouse),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        # A job in the background ignores Ctrl+C, and its children would too.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def test_bad_input_is_named_without_a_traceback(warehouse, demo_files):
    before = warehouse.read_bytes()
    [file] = (demo_files / "cohort").glob("*mortalities_female*")
    file.write_bytes(file.read_bytes()[:5000])
    result = build(warehouse, *SMALL_BUILD, "--data-dir", demo_files)
    assert result.returncode == 1
    last_line = result.stdout.splitlines()[-1]
    assert last_line.startswith(f"In the data folder {demo_files}: cohort/{file.name}, row ")
    assert "truncated" in last_line
    assert "Traceback" not in result.stdout
    assert warehouse.read_bytes() == before
    # With this, `dbt retry` would take the discarded copy's successes for the warehouse's.
    assert not (target_of(warehouse) / "run_results.json").exists()


def test_a_bad_input_ends_the_build_at_once(warehouse, demo_files):
    (demo_files / "cohort/scenarios.csv").write_text("scenario\nx\n")
    result = build(warehouse, "--data-dir", demo_files, "--full", "--verbose")
    assert "scenarios.csv, row 1: missing column" in result.stdout.splitlines()[-1]
    assert "OK created sql table model main.births_nowcast" not in result.stdout


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_ctrl_c_shows_no_traceback(warehouse):
    before = warehouse.read_bytes()
    with verbose_build(warehouse) as process:
        assert any("OK created python table model" in line for line in process.stdout)
        os.killpg(process.pid, signal.SIGINT)
        printed = process.stdout.read()
    assert process.returncode
    assert "Traceback" not in printed
    assert warehouse.read_bytes() == before


def test_warn_error_fails_on_a_readers_warning(warehouse, demo_files):
    (demo_files / "stray.csv").write_text("a,b\n1,2\n")
    result = build(warehouse, *SMALL_BUILD, "--data-dir", demo_files, "--warn-error")
    assert result.returncode == 1
    assert "stray.csv: ignored" in result.stdout.splitlines()[-1]


def test_a_failing_test_keeps_the_models_that_passed_out(warehouse, tmp_path, monkeypatch):
    before = warehouse.read_bytes()
    write_project(tmp_path / "project")
    monkeypatch.setenv("DBT_ENGINE_PROJECT_DIR", str(tmp_path / "project"))
    (tmp_path / "project/tests/singular/nobody_dies.sql").write_text(
        "select * from {{ ref('mortality_forecast') }} where qx > 0"
    )
    result = build(warehouse, *SMALL_BUILD, "--full", "--verbose", project=tmp_path)
    assert result.returncode == 1
    assert "OK created sql table model main.mortality_forecast" in result.stdout
    assert "FAIL nobody_dies:\n    sex female, age 0" in result.stdout
    assert "The test nobody_dies failed. It found:\n    sex female, age 0" in result.stdout
    assert warehouse.read_bytes() == before


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_a_killed_build_harms_nothing_and_two_more_take_turns(warehouse):
    before = warehouse.read_bytes()
    with verbose_build(warehouse) as process:
        assert any("OK created python table model" in line for line in process.stdout)
        os.killpg(process.pid, signal.SIGKILL)
    assert warehouse.read_bytes() == before

    with duckdb.connect(warehouse) as connection:
        connection.execute("drop table mortality_forecast; drop table life_expectancy")
    with ThreadPoolExecutor() as pool:
        outputs = pool.map(
            lambda mart: passed(ukdemog(warehouse, "build", "--select", mart)),
            ["mortality_forecast", "life_expectancy"],
        )
    assert sum("Waiting for another build" in output for output in outputs) == 1
    assert value(warehouse, "select count(*) from mortality_forecast, life_expectancy") > 0
    assert not list(warehouse.parent.glob("*.scratch"))


def test_a_locked_warehouse_is_explained(warehouse):
    with duckdb.connect(warehouse):
        result = ukdemog(warehouse, "build")
    assert result.returncode == 1
    assert "is locked: another program has it open" in result.stdout
    assert "Traceback" not in result.stdout


def test_an_unknown_value_of_a_var_lists_the_valid_ones(warehouse):
    result = build(warehouse, "--vars", "{flow_method: stepwize}")
    assert result.returncode == 1
    assert "flow_method is 'stepwize'. It must be one of exact, stepwise." in result.stdout


def test_too_little_memory_says_how_to_allow_more(warehouse, monkeypatch):
    monkeypatch.setenv("UKDEMOG_MEMORY", "16MB")
    before = warehouse.read_bytes()
    result = build(warehouse, "--select", "migration_components", "--full")
    assert "needs more memory than DuckDB is allowed" in result.stdout
    assert "UKDEMOG_MEMORY" in result.stdout
    assert warehouse.read_bytes() == before


def test_outside_a_project_it_says_how_to_make_one(warehouse, tmp_path):
    result = build(warehouse, project=tmp_path)
    assert result.returncode == 1
    assert "ukdemog init" in result.stdout
