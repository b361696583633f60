"""Rebuilding only what has changed gives what a full build gives.

UKDEMOG_TEST_SEQUENCES=10 tries that many random sequences.
"""

import json
import os
import random
import shutil
import subprocess
from graphlib import TopologicalSorter

import duckdb
import pandas as pd
import pytest
from dbt.artifacts.resources import FileHash
from dbt.contracts.graph.manifest import Manifest

from support import parsing, release
from support.builds import build, copy_of, dbt, passed, rows, target_of
from ukdemog.building import dbt_session, what_ifs
from ukdemog.building.project import Project
from ukdemog.building.reading_ahead import reading_ahead
from ukdemog.building.request import Request
from ukdemog.building.unknowable import unknowable
from ukdemog.readers import READERS, InputFolder
from ukdemog.readers.catalogue import INPUTS
from ukdemog.warehouse import marts

SEEDS = range(int(os.environ.get("UKDEMOG_TEST_SEQUENCES", 1)))
STEPS = 3
EDITABLE = {
    "cohort/scenarios.csv": ("fertility_scale", "scenarios"),
    "catchments/activity.csv": ("activity", "activity"),
    "health/activity_rates.csv": ("rate", "activity_rates"),
    "births/births_lad.csv": ("value", "births"),
    "survey/respondents.csv": ("weight", "respondents"),
    "mye/confidence.csv": ("confidence", "confidence"),
}
REMOVABLE = [
    *("npp/en_cnp_opendata2018.xlsx", "snpp/var_proj_low_intl_migration", "estimates", "abpe"),
    *("geography/my_areas.csv", "catchments/mergers.csv", "survey/entrant_caps.csv", "births"),
    *("health/activity_counts.csv", "cohort/scenarios.csv", "mye/confidence.csv", "survey"),
]
VARS = {
    "health_path": "logarithmic",
    "health_gamma_shift": 0.46,
    "catchment_method": "district_share",
    "flow_method": "stepwise",
    "births_interval_level": 0.8,
    "boys_per_100_girls": 103,
    "old_age": 70,
    "survey_thin_group": 50,
    "updated_trend_weight": 0.3,
    "population_interval_level": 0.8,
}


class Analyst:
    """Makes random changes to a data folder and to the vars."""

    def __init__(self, seed, data, aside):
        self.random, self.data, self.aside, self.vars = random.Random(seed), data, aside, {}
        self.removed = []

    def editable(self):
        return [name for name in EDITABLE if (self.data / name).exists()]

    def edit(self):
        name = self.random.choice(self.editable())
        column = EDITABLE[name][0]
        frame = pd.read_csv(self.data / name, dtype=str, keep_default_na=False)
        numbers = pd.to_numeric(frame[column], errors="coerce")
        frame.loc[numbers.notna(), column] = (numbers * 1.25).dropna().astype(str)
        frame.to_csv(self.data / name, index=False)
        return name

    def remove(self):
        name = self.random.choice([name for name in REMOVABLE if (self.data / name).exists()])
        shutil.move(self.data / name, self.aside / name.replace("/", "_"))
        if name == "estimates":  # A plan is refused without them.
            (self.data / "housing/planned_homes.csv").unlink(missing_ok=True)
        self.removed.append(name)

    def add(self):
        name = self.removed.pop()
        shutil.move(self.aside / name.replace("/", "_"), self.data / name)

    def set_var(self):
        name = self.random.choice(list(VARS))
        if self.vars.pop(name, None) is None:
            self.vars[name] = VARS[name]

    def try_out(self, warehouse):
        """Edit a file, run its reader and what follows with plain dbt, and put the file back."""
        before = {name: (self.data / name).read_bytes() for name in self.editable()}
        name = self.edit()
        selection = f"raw_{EDITABLE[name][1]}+1"
        passed(dbt(warehouse, "run", "--select", selection, data_dir=self.data, **self.vars))
        (self.data / name).write_bytes(before[name])

    def options(self):
        return ["--data-dir", self.data, "--vars", json.dumps(self.vars)]


def figures(warehouse):
    with duckdb.connect(warehouse, read_only=True) as connection:
        assert [mart.name for mart in marts(connection).values() if mart.is_stale] == []
        return {
            (mart, part, name): figure
            for mart in marts(connection).keys() - {"outlook_history", "outlook_history_inputs"}
            for part, found in release.digest(
                connection, mart, release.columns(connection, mart)
            ).items()
            for name, figure in found.items()
        }


def assert_same_figures(warehouse, other):
    expected, found = figures(other), figures(warehouse)
    assert found.keys() == expected.keys()
    assert [key for key in expected if not release.is_same(expected[key], found[key])] == []


def nodes_run(warehouse):
    results = json.loads((target_of(warehouse) / "run_results.json").read_text())["results"]
    return {result["unique_id"].split(".")[2] for result in results}


def built_at(warehouse):
    return dict(rows(warehouse, "select model, built_at from ukdemog_audit.model_status"))


@pytest.mark.parametrize("seed", SEEDS)
def test_random_changes_end_as_a_full_build_does(demo_warehouse, demo_files, tmp_path, seed):
    warehouse = copy_of(demo_warehouse, tmp_path / "stepwise" / "demo.duckdb")
    analyst = Analyst(seed, demo_files, tmp_path)
    changes = [analyst.edit, analyst.remove, analyst.set_var, analyst.set_var, analyst.edit]
    analyst.random.shuffle(changes)
    changes.insert(analyst.random.randint(changes.index(analyst.remove) + 2, 6), analyst.add)
    changes.insert(analyst.random.randrange(6), analyst.remove)
    for step in range(STEPS):
        for change in changes[step * len(changes) // STEPS : (step + 1) * len(changes) // STEPS]:
            change()
        # The middle build is narrow, and leaves the last to catch up.
        passed(build(warehouse, *analyst.options(), *(["-s", "+variants"] if step == 1 else [])))
    analyst.try_out(warehouse)
    passed(build(warehouse, *analyst.options()))

    fresh = copy_of(demo_warehouse, tmp_path / "fresh" / "demo.duckdb")
    fresh.unlink()
    passed(build(fresh, *analyst.options()))
    assert figures(fresh) != figures(demo_warehouse)
    assert_same_figures(warehouse, fresh)


def test_only_what_depends_on_a_change_is_run(demo_warehouse, demo_files, tmp_path, monkeypatch):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    before = built_at(warehouse)
    for path in demo_files.rglob("*"):
        path.touch()
    with duckdb.connect(warehouse) as connection:
        connection.execute("drop table providers")
    (demo_files / "survey" / "entrant_caps.csv").write_text("column,maximum\neducation_level,1\n")
    output = passed(build(warehouse, "--data-dir", demo_files, "--vars", "{old_age: 70}"))
    rebuilt = {name for name, time in built_at(warehouse).items() if time != before[name]}
    assert {
        "raw_entrant_caps",
        "replenishing_population",
        "national_summary",
        "providers",
    } <= rebuilt
    assert not {"raw_respondents", "raw_npp", "national_projection", "births_backtest"} & rebuilt
    ran = nodes_run(warehouse)
    assert "entrant_ids_follow_from_year_and_person" in ran
    assert "every_cohort_balances" not in ran
    assert "tables, as nothing they come from has changed." in output
    assert "You can now ask about: the people of 8 districts" in output

    monkeypatch.setattr(dbt_session, "DbtSession", None)
    contents = warehouse.read_bytes()
    output = passed(build(warehouse))
    assert "Using the last build's vars, {old_age: 70}." in output
    assert "Built" not in output
    assert warehouse.read_bytes() == contents


def test_a_what_if_alone_is_a_short_build_that_ends_as_a_whole_one(
    demo_warehouse, demo_files, tmp_path
):
    warehouse = copy_of(demo_warehouse, tmp_path / "short" / "demo.duckdb")
    plans, local = (
        demo_files / "housing/planned_homes.csv",
        demo_files / "cohort/local_scenarios.csv",
    )
    local.write_text("scenario,area_code,migration_scale\nstill,E06900001,0\ngone,E06900001,2\n")
    passed(build(warehouse, "--data-dir", demo_files))
    # One what-if is new, one is changed and one is dropped. A name may hold a quote.
    plans.write_text("plan,area_code,year,homes,extra\nKing's Mead,E06900001,2027,900,yes\n")
    local.write_text("scenario,area_code,migration_scale\nstill,E06900001,0.5\n")
    passed(build(warehouse, "--data-dir", demo_files))
    assert "int_hospital__growth" in nodes_run(warehouse)
    assert not {"outlook", "place_totals", "hospital_accuracy"} & nodes_run(warehouse)
    assert rows(warehouse, "from ukdemog_audit.outdated") == []

    whole = copy_of(warehouse, tmp_path / "whole" / "demo.duckdb")
    selection = ("--select", "raw_planned_homes+", "raw_local_scenarios+")
    passed(build(whole, "--data-dir", demo_files, "--full", *selection))
    assert {"outlook", "place_totals"} <= nodes_run(whole)
    assert_same_figures(warehouse, whole)


def test_any_other_change_beside_a_what_if_is_not_cut_short(demo_warehouse):
    manifest = Manifest.from_msgpack((target_of(demo_warehouse) / parsing.FILE).read_bytes())
    manifest.build_parent_and_child_maps()
    before = what_ifs.ingredients(demo_warehouse)
    after = before._replace(sources=before.sources | {"files of raw_planned_homes": "new"})
    assert what_ifs.nodes_to_run(manifest, before, after, set())
    for was, now, always in (
        (before._replace(is_all_built=False), after, set()),
        (before, after._replace(sources=after.sources | {"files of raw_beds": "new"}), set()),
        (before, after._replace(recipes=after.recipes | {"model.ukdemog.outlook": "new"}), set()),
        (before, after, {"model.ukdemog.int_hospital__growth"}),
    ):
        assert what_ifs.nodes_to_run(manifest, was, now, always) is None


def test_a_file_that_plain_dbt_read_and_that_was_put_back(demo_warehouse, demo_files, tmp_path):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    options = ("--data-dir", demo_files, "--select", "+area_members")
    query = "select district_code, share from area_members where area_code = 'PATCH' order by 1"
    passed(build(warehouse, *options))
    file, before = demo_files / "geography/my_areas.csv", rows(warehouse, query)
    text = file.read_text()
    file.write_text(text.replace("0.5", "0.9"))
    selection = "raw_my_areas+,+area_members"
    passed(dbt(warehouse, "run", "--select", selection, data_dir=demo_files))
    assert rows(warehouse, query) != before
    file.write_text(text)
    passed(build(warehouse, *options))
    assert rows(warehouse, query) == before


@pytest.mark.parametrize(
    ("key", "field", "text"),
    [
        ("model.ukdemog.providers", "raw_code", "select * from main.mine"),
        ("model.ukdemog.providers", "raw_code", "select * from {{ ref('areas') }}, Mine"),
        ("model.ukdemog.providers", "raw_code", "select * from read_csv('mine.csv')"),
        ("macro.ukdemog.follow_mergers", "macro_sql", "{{ env_var('MINE') }}"),
        ("seed.ukdemog.countries", "checksum", FileHash.path("seeds/countries.csv")),
    ],
)
def test_what_reads_past_the_audit_is_always_run(demo_warehouse, tmp_path, key, field, text):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute("create table mine (a int); create table population (a int)")
    manifest = Manifest.from_msgpack((target_of(warehouse) / parsing.FILE).read_bytes())
    assert unknowable(manifest, warehouse) == set()
    setattr({**manifest.nodes, **manifest.macros}[key], field, text)
    expected = "model.ukdemog.int_health__counts" if key.startswith("macro") else key
    assert expected in unknowable(manifest, warehouse)


@pytest.mark.parametrize(
    ("reader", "mart"), [("scenarios", "demand_forecast"), ("practice", "hospital_forecast")]
)
def test_a_scenario_leaves_the_large_tables_alone(demo_warehouse, reader, mart):
    children = json.loads((target_of(demo_warehouse) / "manifest.json").read_text())["child_map"]
    reached = [f"model.ukdemog.raw_{reader}"]
    for key in reached:
        reached += [child for child in children[key] if child not in reached]
    names = {key.split(".")[2] for key in reached}
    assert mart in names
    assert not {"int_projection__district_people", "int_places__sums", "interval_accuracy"} & names


def test_workbooks_read_while_dbt_starts_are_not_read_again(demo_files, tmp_path, monkeypatch):
    project = Project(tmp_path, {}, tmp_path / "cache")
    expected = READERS["npp"].read(InputFolder(demo_files))
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    monkeypatch.setattr(subprocess.Popen, "kill", subprocess.Popen.wait)
    with reading_ahead(Request(project, {"data_dir": demo_files}, [], []), is_wanted=True):
        pass
    monkeypatch.setattr(InputFolder, "sheets", None)
    assert READERS["npp"].read(InputFolder(demo_files, cache=project.cache)) == expected


def test_a_reader_reads_only_the_inputs_that_name_it(demo_files):
    """Otherwise a change to one of the others would not have it run again."""
    for name, reader in READERS.items():
        folder = InputFolder(demo_files)
        reader.read(folder)
        own = {file for each in reader.inputs for file in INPUTS[each].files(folder)}
        assert folder.rows_read.keys() <= own, name


def test_every_python_model_runs_after_the_librarys_version_is_recorded(demo_warehouse):
    nodes = json.loads((target_of(demo_warehouse) / "manifest.json").read_text())["nodes"]
    parents = {key: node["depends_on"].get("nodes", []) for key, node in nodes.items()}
    later = {"model.ukdemog.raw_inventory"}
    for key in TopologicalSorter(parents).static_order():
        later |= {key} if later & set(parents[key]) else set()
    assert {key for key, node in nodes.items() if node.get("language") == "python"} <= later
