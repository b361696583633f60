"""A user builds one subject from their own files, over the demo and beside their own tables."""

import shutil

import duckdb
import pandas as pd
import pytest

from support.builds import build, copy_of, dbt, passed, rows
from ukdemog.building.offer import describe
from ukdemog.demo import write_demo
from ukdemog.readers.inventory import DEMO_MANIFEST
from ukdemog.source import Source
from ukdemog.warehouse import marts

pytestmark = pytest.mark.xdist_group("rebuilding")
ODD_COLUMNS = {'say "hi"; --': "x'y", "select": 7, "{{ 1 / 0 }}": 0.5, "Year": 1999, "café": True}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    base = tmp_path_factory.mktemp("rebuilding")
    write_demo(base / "demo")
    folder = base / "Jo's data [2] (é) {{b}} {% c"
    shutil.copytree(base / "demo" / "survey", folder / "survey")
    assert not (folder / DEMO_MANIFEST).exists()
    respondents = folder / "survey" / "respondents.csv"
    pd.read_csv(respondents).assign(**ODD_COLUMNS).to_csv(respondents, index=False)
    return folder


@pytest.fixture(scope="module")
def rebuilt(demo_warehouse, folder):
    warehouse = copy_of(demo_warehouse, folder.parent / "job #2" / "demo.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute(
            "create table my_notes as select 'keep me' as note;"
            "create schema mine; create view mine.people as from main.starting_population"
        )
    selection = ["--select", "+starting_population", "+replenishing_population"]
    return warehouse, passed(build(warehouse, "--data-dir", folder, *selection))


@pytest.fixture
def connection(rebuilt):
    with duckdb.connect(rebuilt[0], read_only=True) as connection:
        yield connection


def test_the_summary_names_the_files_that_would_add_more(demo_warehouse, tmp_path):
    with duckdb.connect(copy_of(demo_warehouse, tmp_path / "demo.duckdb")) as connection:
        connection.execute("delete from hospital_history")
        offered, lacking = " ".join(" ".join(describe(Source(connection))).split()).split("More")
    assert "admissions" not in offered
    assert lacking.endswith("beds (all four quarters of a year's overnight beds in hospitals/).")


def test_the_summary_says_what_can_be_asked(rebuilt):
    summary = rebuilt[1]
    assert len(summary.splitlines()) < 30
    assert "You can now ask about: survey weights." in summary
    assert "migration_components" in summary.partition("Stale until")[2]
    assert "FICTIONAL" not in summary


def test_the_users_tables_and_views_survive(connection):
    assert connection.sql("from my_notes").fetchall() == [("keep me",)]
    assert connection.sql("select count(*) from mine.people").fetchall() == [(3000,)]


def test_none_of_the_demo_lingers(connection):
    filled = [name for name in marts(connection) if len(connection.sql(f"from {name} limit 1"))]
    filled.remove("hospital_measures")  # It holds only words, and nothing of any folder.
    assert filled == ["input_files", "replenishing_population", "starting_population"]
    assert connection.sql("from input_files where is_demo").fetchall() == []


@pytest.mark.parametrize(
    ("mart", "year"), [("starting_population", "Year"), ("replenishing_population", "survey_Year")]
)
def test_survey_columns_keep_any_name_and_their_types(connection, mart, year):
    [row] = connection.sql(f"from {mart} limit 1").to_arrow_table().to_pylist()
    expected = {year if name == "Year" else name: value for name, value in ODD_COLUMNS.items()}
    assert {name: repr(row[name]) for name in expected} == {
        name: repr(value) for name, value in expected.items()
    }


def test_outputs_of_changed_inputs_are_marked_stale(rebuilt, folder, tmp_path):
    warehouse = copy_of(rebuilt[0], tmp_path / "demo.duckdb")
    changed = shutil.copytree(folder, tmp_path / "changed")
    (changed / "survey" / "entrant_caps.csv").write_text("column,maximum\neducation_level,1\n")
    output = passed(build(warehouse, "--data-dir", changed, "--select", "+starting_population"))
    assert "replenishing_population" in output.partition("Stale until a build selects them:")[2]
    with duckdb.connect(warehouse, read_only=True) as connection:
        comments = dict(
            connection.sql("select table_name, comment from duckdb_tables()").fetchall()
        )
    assert comments["replenishing_population"].startswith("STALE")
    assert comments["starting_population"].startswith("Every respondent")


def test_a_var_makes_stale_what_a_narrow_dbt_run_does_not_reach(demo_warehouse, tmp_path):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    output = passed(dbt(warehouse, "run", "--select", "variants", health_path="logarithmic"))
    query = "select model from ukdemog_audit.model_status where is_stale"
    stale = {name for (name,) in rows(warehouse, query)}
    assert {"int_health__gains", "health_status_age", "demand_forecast"} <= stale
    assert not {"district_population", "life_expectancy", "raw_life_tables"} & stale
    assert "health_status_age" in output.partition("Stale until rebuilt")[2]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [([], "the demo would replace them"), (["--empty", "-s", "variants"], "A dry run")],
)
def test_dbt_will_not_build_over_the_users_tables_in_place(rebuilt, tmp_path, flags, cause):
    warehouse = copy_of(rebuilt[0], tmp_path / "demo.duckdb")
    history = "select model, built_at from ukdemog_audit.builds order by all"
    result = dbt(warehouse, "build", *flags)
    assert result.returncode
    assert cause in result.stdout
    assert rows(warehouse, history) == rows(rebuilt[0], history)


def test_a_bare_build_returns_to_the_folder_and_a_dry_run_changes_nothing(rebuilt, folder):
    warehouse = rebuilt[0]
    before = warehouse.read_bytes()
    output = passed(build(warehouse, "--select", "+starting_population", "--empty"))
    assert f"Rebuilding from {folder}, " in output
    assert "The dry run passed" in output
    assert warehouse.read_bytes() == before


def test_a_folder_that_has_gone_stops_the_build_until_the_demo_is_asked_for(rebuilt, tmp_path):
    warehouse = copy_of(rebuilt[0], tmp_path / "demo.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute("update ukdemog_audit.data_folder set path = ?", [str(tmp_path / "old")])
    refusal = build(warehouse)
    assert refusal.returncode == 1
    assert f"was built from {tmp_path / 'old'}, which is no longer there" in refusal.stdout

    assert "FICTIONAL" in passed(build(warehouse, "--demo", "--select", "+mortality_forecast"))
    assert rows(warehouse, "from mortality_forecast limit 1")
    assert "holds tables built from your files" in build(warehouse).stdout


def test_a_renamed_copy_opens_and_attaches_with_nothing_else_at_hand(demo_warehouse, tmp_path):
    copy = copy_of(demo_warehouse, tmp_path / "renamed.duckdb")
    with duckdb.connect(copy, read_only=True) as connection:
        names = list(marts(connection))
    with duckdb.connect() as connection:
        connection.execute(f"attach '{copy}' as elsewhere (read_only)")
        empty = [
            name for name in names if not len(connection.sql(f"from elsewhere.{name} limit 1"))
        ]
        assert empty == ["doubts"]
        in_main = connection.sql(
            "select table_name from information_schema.tables where table_schema = 'main'"
        )
        assert sorted(name for (name,) in in_main.fetchall()) == names
