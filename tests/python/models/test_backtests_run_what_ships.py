"""A fault in a formula moves both the figures that users get and the score that is quoted."""

import pytest

from support.builds import PROJECT
from ukdemog.methods import updating

SQL = [path.read_text() for top in ("macros", "models") for path in (PROJECT / top).rglob("*.sql")]
RANGES = (
    "select sum(interval_upper - interval_lower) from population_intervals "
    "where place_type = 'district' and place_code = 'E06900001'",
    "select sum(interval_score) from interval_accuracy",
)
PLANS = (
    "select sum(extra_people) from housing_effect where variant = 'new_town'",
    "select sum(mape) from projection_accuracy where method = 'housing_plan'",
)
SMALL_AREAS = (
    "select sum(population) from small_area_population "
    "where area_code = 'E01900010' and variant = 'updated'",
    "select sum(error) from small_area_accuracy where method = 'blend'",
)
UPDATED = (
    "select sum(population) from district_population "
    "where area_code = 'E06900001' and variant = 'updated'",
    "select sum(mape) from projection_accuracy where method = 'updated'",
)


def moved(sandbox, queries, break_it):
    before = [sandbox.value(query) for query in queries]
    break_it()
    sandbox.rebuild(*(query.split(" from ")[1].split()[0] for query in queries))
    after = [sandbox.value(query) for query in queries]
    return [abs(new / old - 1) > 1e-4 for old, new in zip(before, after, strict=True)]


@pytest.mark.parametrize(
    ("queries", "right", "wrong"),
    [
        (RANGES, "ahead.usual_error * tested.multiple", "ahead.usual_error"),
        (RANGES, "+ pow(national.national_width, 2)", ""),
        (PLANS, "households_a_dwelling * extra_dwellings", "3 * extra_dwellings"),
        (PLANS, "when is_plan then 1", "when is_plan then 1.1"),
        (SMALL_AREAS, "['cohort']]", "['age']] / 2"),
    ],
    ids=["local part", "national part", "a plan's gap", "a plan's scaling", "small areas"],
)
def test_a_fault_in_the_sql_moves_the_score(sandbox, queries, right, wrong):
    # It is written once, so this is what one edit would do to every model that is compiled from it.
    assert sum(text.count(right) for text in SQL) == 1

    def break_it():
        for node in sandbox.nodes.values():
            if node["resource_type"] == "model" and right in node["compiled_code"]:
                sandbox.nodes = sandbox.nodes | {
                    node["unique_id"]: node
                    | {"compiled_code": node["compiled_code"].replace(right, wrong)}
                }
                sandbox.run(node["name"])

    assert moved(sandbox, queries, break_it) == [True, True]


def test_a_fault_in_updated_moves_its_score(sandbox, monkeypatch):
    project = updating.project

    def break_it():
        monkeypatch.setattr(updating, "project", lambda *given: 1.05 * project(*given))
        sandbox.run("int_updated__forecast")

    assert moved(sandbox, UPDATED, break_it) == [True, True]
