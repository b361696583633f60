"""What the warehouse keeps of `outlook`, and what `ukdemog changes` makes of it."""

import duckdb
import pytest
from click.testing import CliRunner

from support.builds import build, copy_of, dbt, passed, rows
from ukdemog.changes.history import Change
from ukdemog.changes.reach import Lineage
from ukdemog.cli import main
from ukdemog.report.briefing import read_briefing
from ukdemog.source import open_source

pytestmark = pytest.mark.xdist_group("history")
FIGURES = "place_code, measure, year, value, interval_lower, interval_upper"
UNTESTED = ("--exclude-resource-type", "test unit_test")


def changes(warehouse, *arguments):
    variables = {"UKDEMOG_WAREHOUSE": str(warehouse)}
    return CliRunner().invoke(main, ["changes", *arguments], env=variables).output


def execute(warehouse, sql):
    with duckdb.connect(warehouse) as connection:
        connection.execute(sql)


def kept(warehouse):
    return [
        n for (n,) in rows(warehouse, "select distinct build_id from outlook_history order by 1")
    ]


def figures(warehouse, build_id=None):
    table = f"outlook_history where build_id = {build_id}" if build_id else "outlook"
    found = rows(warehouse, f"select {FIGURES} from {table} order by all")
    return [cell for row in found for cell in row]


@pytest.fixture(scope="module")
def moved(demo_warehouse, tmp_path_factory):
    """The demo, built again with fuller wards and with a var that `outlook` does not use."""
    warehouse = copy_of(demo_warehouse, tmp_path_factory.mktemp("history") / "demo.duckdb")
    given = "{bed_occupancy: 0.95, survey_thin_group: 50}"
    return warehouse, passed(build(warehouse, "--vars", given, *UNTESTED))


def test_each_build_keeps_its_own_figures_and_inputs(demo_warehouse, moved):
    warehouse = moved[0]
    assert figures(warehouse, 1) == figures(demo_warehouse)
    assert figures(warehouse, 2) == [
        pytest.approx(cell, rel=1e-9, abs=1e-9) if isinstance(cell, float) else cell
        for cell in figures(warehouse)
    ]
    inputs = "select name, value from outlook_history_inputs where"
    assert rows(warehouse, f"{inputs} name = 'bed_occupancy' order by build_id") == [
        ("bed_occupancy", "0.92"),
        ("bed_occupancy", "0.95"),
    ]
    assert rows(warehouse, f"{inputs} kind = 'file' and build_id = 2 order by 1") == rows(
        warehouse, "select path, sha256 from input_files order by 1"
    )
    assert rows(
        warehouse,
        "select distinct measure from ukdemog_audit.history_figures where first_build = 2",
    ) == [("beds_needed",)]


def test_the_build_ends_with_two_lines_and_changes_has_the_rest(moved):
    warehouse, output = moved
    cause, largest = output.splitlines()[-2:]
    assert cause.endswith("after a change to the var bed_occupancy.")
    assert f"({100 * (0.92 / 0.95 - 1):+.2f}%)" in largest
    told = changes(warehouse)
    assert "bed_occupancy: 0.92 -> 0.95" in told
    assert "survey_thin_group: 10 -> 50" in told
    assert "FICTIONAL DEMO" in told
    told = changes(warehouse, "--place", "Bumbleford Hospitals", "--year", "2030")
    assert told.count("reached by") == told.count("reached by: the var bed_occupancy\n") == 1
    assert "taken to mean Bumbleford Hospitals NHS Trust" in told
    assert "the var bed_occupancy, the var survey_thin_group" in changes(warehouse, "--list")
    assert "No build 7 is kept" in changes(warehouse, "--since", "7")
    assert "Neither build has a figure" in changes(warehouse, "--place", "DEMO0001", "--year", "1")


def test_one_build_has_nothing_to_compare(demo_warehouse):
    assert changes(demo_warehouse).startswith("Only build 1 ")


def test_an_input_reaches_only_the_figures_that_are_made_from_it(demo_warehouse):
    readers = ("estimates", "households", "activity", "beds", "planned_homes", "respondents")
    files = [Change("file", reader, "a", "b", [reader]) for reader in (*readers, "rolls")]
    with open_source(demo_warehouse) as source:
        lineage = Lineage(source)

    def reaching(measure, is_trust):
        return {each.name for each in lineage.reaching(files, measure, is_trust=is_trust)}

    assert reaching("all", False) == {"estimates"}
    assert reaching("households", False) == {"estimates", "households"}
    assert reaching("primary_pupils", False) == {"estimates", "rolls"}
    assert reaching("85+", True) == {"estimates", "activity"}
    assert reaching("beds_needed", True) == {"estimates", "activity", "beds"}


def test_a_full_rebuild_adds_nothing_and_pruning_spares_the_rest(moved, tmp_path):
    warehouse = copy_of(moved[0], tmp_path / "demo.duckdb")
    execute(
        warehouse,
        "delete from ukdemog_audit.history_builds where build_id < 2;"
        "update ukdemog_audit.history_figures set value = value * (1 + 1e-12)",
    )
    before = figures(warehouse, 2)
    output = passed(build(warehouse, "--full-refresh", "--select", "outlook", "outlook_history"))
    assert "ukdemog changes" not in output
    assert (kept(warehouse), figures(warehouse, 2)) == ([2], before)
    assert rows(warehouse, "from ukdemog_audit.history_figures where replaced_by = 2") == []


def test_plain_dbt_keeps_nothing_until_the_tests_pass(demo_warehouse, tmp_path):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    births = "where measure = 'births' and year = 2030"
    execute(warehouse, f"update outlook set value = -1 {births}")
    assert dbt(warehouse, "build", "--select", "outlook_is_finite").returncode == 1
    passed(dbt(warehouse, "build", "--select", "outlook_has_a_unique_key"))
    assert kept(warehouse) == [1]

    [(count,)] = rows(warehouse, f"select count(*) from outlook {births}")
    execute(warehouse, f"delete from outlook {births}")
    passed(dbt(warehouse, "build", "--select", "outlook_is_finite"))
    assert figures(warehouse, 2) == figures(warehouse)
    assert f"Figures of `outlook`: {count} gone" in changes(warehouse)
    assert " -> none" in changes(warehouse, "--place", "DEMO0001")


def test_the_demo_never_joins_a_users_history(moved, tmp_path):
    warehouse = copy_of(moved[0], tmp_path / "demo.duckdb")
    execute(
        warehouse,
        "update ukdemog_audit.history_builds set is_demo = false;"
        "update ukdemog_audit.history_figures set value = 2 * value",
    )
    before = figures(warehouse, 2)
    passed(build(warehouse, "--full", "--select", "outlook"))
    assert (kept(warehouse), figures(warehouse, 2)) == ([1, 2], before)
    assert "now holds the demo, which is no part of your history" in changes(warehouse)


def test_a_briefing_has_its_builds_identity_and_its_inputs_ages(demo_warehouse, moved, tmp_path):
    warehouse = copy_of(moved[0], tmp_path / "demo.duckdb")
    execute(warehouse, "update ukdemog_audit.builds set built_at = '2031-02-10 12:00'")
    with open_source(warehouse) as later, open_source(demo_warehouse) as first:
        parts, earlier = (read_briefing(s, "Bumbleford Hospitals", None) for s in (later, first))
        [last_year] = later.column("select max(year) from population_estimates")
    identities = [each["credit"].split("identity is ")[1].split()[0] for each in (parts, earlier)]
    assert len(set(identities)) == 2
    assert "(build 2 in this warehouse’s history)" in parts["credit"]
    dates = {what: date for what, date, _ in parts["sources"]}
    assert dates["ONS’s mid-year estimates"].endswith(f"({2030 - last_year} years old)")
    assert dates["NHS England’s beds"].endswith(" years old)")
