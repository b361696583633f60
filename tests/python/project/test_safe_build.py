"""`ukdemog build` replaces the warehouse whole, or leaves it byte for byte as it was."""

import os
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest

from support.builds import PROJECT, SCRIPTS, copy_of, environment, passed, run, ukdemog
from ukdemog.scaffold import write_project

SMALL_BUILD = ("build", "--select", "+mortality_forecast")


@pytest.fixture
def warehouse(demo_warehouse, tmp_path):
    return copy_of(demo_warehouse, tmp_path / "store" / "mine.duckdb")


def value(warehouse, sql):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(sql).fetchall()[0][0]


def test_bad_input_is_named_without_a_traceback(warehouse, demo_files):
    before = warehouse.read_bytes()
    [file] = (demo_files / "cohort").glob("*mortalities_female*")
    file.write_bytes(file.read_bytes()[:5000])
    result = ukdemog(warehouse, *SMALL_BUILD, "--data-dir", demo_files)
    assert result.returncode == 1
    assert f"cohort/{file.name}, row " in result.stdout
    assert "truncated" in result.stdout
    assert "Traceback" not in result.stdout
    assert warehouse.read_bytes() == before


def test_a_failing_test_keeps_the_models_that_passed_out(warehouse, tmp_path):
    before = warehouse.read_bytes()
    write_project(tmp_path / "project")
    (tmp_path / "project/tests/singular/nobody_dies.sql").write_text(
        "select * from {{ ref('mortality_forecast') }} where qx > 0"
    )
    result = run([SCRIPTS / "ukdemog", *SMALL_BUILD], warehouse, cwd=tmp_path / "project")
    assert result.returncode == 1
    assert "OK created sql table model main.mortality_forecast" in result.stdout
    assert "FAIL nobody_dies:\n    sex female, age 0" in result.stdout
    assert warehouse.read_bytes() == before


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_a_killed_build_harms_nothing_and_two_more_take_turns(warehouse):
    before = warehouse.read_bytes()
    with subprocess.Popen(
        [SCRIPTS / "ukdemog", "build"],
        cwd=PROJECT,
        env=environment(warehouse),
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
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
    result = ukdemog(warehouse, "build", "--vars", "{flow_method: stepwize}")
    assert result.returncode == 1
    assert "flow_method is 'stepwize'. It must be one of exact, stepwise." in result.stdout


def test_outside_a_project_it_says_how_to_make_one(warehouse, tmp_path):
    result = run([SCRIPTS / "ukdemog", "build"], warehouse, cwd=tmp_path)
    assert result.returncode == 1
    assert "ukdemog init" in result.stdout
