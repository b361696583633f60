"""Projects and warehouses of past releases, added to by their user, and brought up to date."""

import json
import shutil
import sys
from pathlib import Path

import duckdb
import pytest

from support import release
from support.builds import build, copy_of, passed, rows, run
from support.clients import unreadable
from ukdemog.export.request import Request, destination
from ukdemog.export.run import export
from ukdemog.glue import project_vars
from ukdemog.glue.context import Refused
from ukdemog.scaffold.update import update_project

pytestmark = pytest.mark.xdist_group("upgrade")
RELEASE = json.loads((Path(__file__).parent / "609b8c1.json").read_text())
THEIR_OBJECTS = """
    create schema mine;
    create table mine.beds (ward varchar primary key, beds integer check (beds > 0));
    insert into mine.beds values ('Môn', 24);
    create view my_deaths as select max(year) as last_year from ukdemog.main.mortality_forecast;
    create macro doubled(x) as 2 * x;
    comment on table mine.beds is 'Counted in May';
    comment on column mine.beds.beds is 'Staffed';
    comment on view my_deaths is 'How far ahead';
"""


def run_release(code, warehouse, *arguments, cwd):
    command = ["env", f"PYTHONPATH={code / 'src'}", sys.executable, "-c"]
    passed(run([*command, "from ukdemog.cli import main; main()", *arguments], warehouse, cwd))


@pytest.fixture(scope="module")
def old(released_code, tmp_path_factory):
    base = tmp_path_factory.mktemp("upgrade")
    project, warehouse = base / "project", base / "project" / "ukdemog.duckdb"

    def old_ukdemog(*arguments, cwd=base):
        run_release(released_code, warehouse, *arguments, cwd=cwd)

    old_ukdemog("init", project)
    old_ukdemog("demo", base / "demo")
    shutil.copytree(base / "demo" / "cohort", base / "data" / "cohort")
    (base / "data" / "cohort" / "scenarios.csv").unlink()
    (project / "models" / "my_years.sql").write_text(
        "select count(distinct year) as years from {{ ref('national_summary') }}"
    )
    settings = project / "dbt_project.yml"
    settings.write_text(settings.read_text().replace("old_age: 65", "old_age: 67"))
    with (project / "profiles.yml").open("a") as profile:
        profile.write("      settings: {memory_limit: 4GB}\n")
    options = ["--data-dir", base / "data", "--vars", "{simple_last_year: 2040}"]
    old_ukdemog("build", *options, "--exclude-resource-type", "unit_test", cwd=project)
    with duckdb.connect(warehouse) as connection:
        connection.execute(THEIR_OBJECTS)
    return project


@pytest.fixture(scope="module")
def upgraded(old, tmp_path_factory):
    project = shutil.copytree(old, tmp_path_factory.mktemp("upgraded") / "project")
    update_project(project)
    warehouse = project / "ukdemog.duckdb"
    return warehouse, passed(build(warehouse, project=project))


def test_an_old_project_says_how_to_update_it(old, tmp_path):
    warehouse = copy_of(old / "ukdemog.duckdb", tmp_path / "ukdemog.duckdb")
    result = build(warehouse, project=old)
    assert result.returncode == 1
    assert "Run `ukdemog init --update DIR`" in result.stdout
    # Under plain dbt, every Python model starts with this.
    with duckdb.connect(warehouse) as session, pytest.raises(Refused, match="init --update"):
        project_vars(session)


def test_the_users_table_view_macro_comments_and_model_are_whole(upgraded):
    warehouse = upgraded[0]
    assert rows(warehouse, "select ward, doubled(beds) from mine.beds") == [("Môn", 48)]
    assert rows(warehouse, "from my_deaths, my_years") == [(2040, 50)]
    assert rows(
        warehouse,
        "select comment from duckdb_tables() where table_name = 'beds' union all "
        "select comment from duckdb_columns() where table_name = 'beds' and column_name = 'beds' "
        "union all "
        "select comment from duckdb_views() where view_name = 'my_deaths' order by all",
    ) == [("Counted in May",), ("How far ahead",), ("Staffed",)]


def test_the_users_model_is_exported(upgraded, tmp_path):
    file = tmp_path / "years.csv"
    outcome = export(upgraded[0], Request(("my_years",), destination(str(file), None, True)))
    assert (file.read_text("utf-8-sig").split(), outcome.notices) == (["years", "50"], [])


def test_the_folder_vars_and_profile_are_kept(old, upgraded):
    warehouse, output = upgraded
    assert f"Rebuilding from {old.parent / 'data'}, " in output
    assert "{simple_last_year: 2040}" in output
    assert release.project_vars(warehouse.parent)["old_age"] == 67
    assert "memory_limit" in (warehouse.parent / "profiles.yml").read_text()
    query = "select round(old_age_dependency, 9) from national_summary order by year"
    assert rows(warehouse, query) == rows(old / "ukdemog.duckdb", query) != []


def test_every_released_column_is_there_and_none_is_stale(old, upgraded):
    with duckdb.connect(upgraded[0], read_only=True) as connection:
        now = {mart: release.columns(connection, mart) for mart in RELEASE["marts"]}
    with duckdb.connect(old / "ukdemog.duckdb", read_only=True) as connection:
        for mart in RELEASE["marts"]:
            assert release.columns(connection, mart).items() <= now[mart].items()
    assert "Stale" not in upgraded[1]


def test_the_warehouse_now_opens_in_duckdb_1(upgraded):
    assert unreadable(upgraded[0], "1.1.3") == []


def upgrade_demo(code, folder, theirs):
    """A release's build of its own demo files, with the user's objects, rebuilt by today's."""
    project = folder / "project"
    warehouse, untested = project / "ukdemog.duckdb", ["--exclude-resource-type", "test unit_test"]
    run_release(code, warehouse, "init", project, cwd=folder)
    run_release(code, warehouse, "demo", folder / "data", cwd=folder)
    run_release(code, warehouse, "build", "--data-dir", folder / "data", *untested, cwd=project)
    with duckdb.connect(warehouse) as connection:
        connection.execute(THEIR_OBJECTS + theirs)
    update_project(project)
    assert "Stale" not in passed(build(warehouse, *untested, project=project))
    assert rows(warehouse, "select ward, doubled(beds) from mine.beds") == [("Môn", 48)]
    assert rows(warehouse, "select distinct build_id from outlook_history") == [(1,)]
    assert unreadable(warehouse, "1.1.3") == []
    return warehouse


def test_the_latest_releases_warehouse_takes_seeds_whose_columns_have_changed(checkout, tmp_path):
    warehouse = upgrade_demo(
        checkout("5ea9dd0"),
        tmp_path,
        "create table mine.people as from district_population where variant = 'principal_proj';"
        "create view mine.forecast as select * from hospital_forecast",
    )
    assert rows(warehouse, "from mine.forecast where practice = 'central' limit 1")
    assert rows(
        warehouse,
        "select count(*) > 0 and count(*) = count_if(abs(now.population - old.population) < 1e-9) "
        "from mine.people as old left join district_population as now "
        "using (variant, area_code, sex, age, year)",
    ) == [(True,)]


def test_the_second_releases_warehouse_keeps_its_figures_and_sheds_its_working_tables(
    checkout, tmp_path
):
    warehouse = upgrade_demo(
        checkout("45d097e"),
        tmp_path,
        "create table mine.demand as from demand_forecast;"
        "create view mine.sums as from main_intermediate.int_area__sums",
    )
    assert rows(warehouse, "from mine.sums limit 1")
    assert rows(
        warehouse,
        "select count(*) > 0 and count(*) = count_if(abs(now.adjusted / old.adjusted - 1) < 1e-9) "
        "from mine.demand as old left join demand_forecast as now "
        # Our own forecast has been bettered. test_release.py holds it to the old, given one weight.
        "using (variant, provider_code, activity_type, year) where variant <> 'updated'",
    ) == [(True,)]
    assert (
        rows(warehouse, "from duckdb_tables() where table_name like 'int_health__%_demand'") == []
    )
