"""The demo with many vars changed, built by `dbt seed`, `dbt run` and `dbt test`."""

import math

import pytest

from support.builds import dbt, passed
from support.sandbox import Sandbox

pytestmark = pytest.mark.xdist_group("other_vars")
VARS = {
    "boundary_year": 2025,
    "catchment_method": "district_share",
    "catchment_threshold": 0.2,
    "baseline_variant": "updated",
    "flow_method": "stepwise",
    "births_method": "ets",
    "births_summary_excludes": ["E06900001"],
    "health_path": "logarithmic",
    "health_min_age": 60,
    "health_max_age": 90,
    "simple_last_year": 2050,
    "survey_start_year": 2025,
    "survey_entry_age": 18,
    "survey_first_entry_year": 2026,
    "survey_last_entry_year": 2030,
}


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    path = tmp_path_factory.mktemp("other_vars") / "other.duckdb"
    for command in ("seed", "run", "test"):
        assert "WARN=0" in passed(dbt(path, command, **VARS))
    passed(dbt(path, "compile", "--select", "+catchment_population", **VARS))
    return path


@pytest.fixture
def other(warehouse, tmp_path):
    box = Sandbox(warehouse, tmp_path)
    yield box
    box.connection.close()


def test_years_and_ages_follow_the_vars(other):
    assert other.rows("select min(age), max(age) from health_status_age") == [(60, 90)]
    assert other.value("select max(year) from national_projection") == 2050
    assert other.rows(
        "select min(year), max(year), min(age), max(age) from replenishing_population"
    ) == [(2026, 2030, 18, 18)]
    assert (
        other.value(
            "select min(forecasts) from births_accuracy_by_origin where area_level = 'district'"
        )
        == 5
    )


def test_the_logarithmic_path_scales_the_spread(other, demo):
    spread = "select year, sd_left from health_status_parameters where year in (2022, 2035) "
    spread += "and life_table_variant = 'ppp' and sex = 'male'"
    logarithmic, linear = dict(other.rows(spread)), dict(demo.execute(spread).fetchall())
    assert logarithmic[2035] == pytest.approx(linear[2035])
    assert logarithmic[2022] / linear[2022] == pytest.approx(math.log(5) / math.log(18) / (4 / 17))


def test_district_shares_are_the_providers_share_of_each_cell(other):
    cell = "area_code = 'E06900001' and sex = 'male'"
    activity = dict(
        other.rows(
            "select provider_code, activity from main_raw.raw_activity "
            f"where {cell} and age_from = 90 and activity > 0"
        )
    )
    shares = other.rows(
        f"select provider_code, share from catchment_shares where {cell} and age = 97"
    )
    total = sum(activity.values())
    assert dict(shares) == pytest.approx({code: count / total for code, count in activity.items()})


@pytest.mark.parametrize(
    "change",
    [
        "delete from {raw_activity} where age_from between 20 and 29",
        "delete from {raw_activity} where provider_code = 'DEMO0001' and age_from > 17",
        "delete from {raw_activity} where age_from > 0 or sex = 'male';"
        "update {raw_activity} set sex = null, age_from = null, age_to = null",
    ],
    ids=["ages with no activity", "a children's hospital", "no sex or age"],
)
def test_catchments_hold_everyone_whatever_the_activity(other, change):
    other.change(change)
    other.rebuild("catchment_population")
    assert other.rows("select count(*), sum(population) from catchment_population") == [
        (
            (23 + 19 + 2) * 4 * 2 * 101 * 26,
            pytest.approx(
                other.value("select sum(population) from district_population where area_code < 'F'")
            ),
        )
    ]
