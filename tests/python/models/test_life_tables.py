"""Life tables from the national projection's mortality, and the metalog method on them."""

import duckdb
import numpy as np
import pytest

from support.sandbox import Sandbox
from ukdemog.readers import READERS, InputFolder

LIVES = "main_intermediate.int_health__"
HEALTH = (
    ["int_cohort__life_tables"]
    + [
        f"int_health__{name}"
        for name in (
            *("npp_lives", "settings", "lives", "metalog_shares"),
            *("checks", "gains", "changes", "shifted_ages"),
        )
    ]
    + ["life_expectancy", "health_status_age"]
)


def load(box, folder, *readers):
    for name in readers:
        box.connection.register("found", READERS[name].read(InputFolder(folder)))
        box.change(f"delete from {{raw_{name}}}; insert into {{raw_{name}}} by name from found")


@pytest.fixture
def metalog(sandbox, shared_data):
    load(sandbox, shared_data / "recent", "metalog", "life_expectancy")
    sandbox.change("update {raw_activity_counts} set year = 2023")
    return sandbox


@pytest.mark.parametrize("keeps_other_files", [True, False])
def test_metalog_ages_are_those_worked_out_from_the_formulas(metalog, keeps_other_files):
    if not keeps_other_files:
        metalog.change("delete from {raw_life_tables}; delete from {raw_health_series}")
        metalog.change("delete from {raw_npp}")
    metalog.run(*HEALTH)
    ages = metalog.rows(
        "select p05, p50, p95 from health_status_age where life_table_variant = 'ppp' "
        "and year = 2035 and age in (65, 80) order by age, sex desc"
    )
    expected = [
        [61.2431, 64.1739, 66.4180],
        [60.4140, 63.8073, 65.9948],
        [77.3105, 79.3620, 80.9329],
        [76.0858, 78.8622, 80.6520],
    ]
    np.testing.assert_allclose(ages, expected, rtol=0, atol=0.0001)
    assert metalog.rows("select distinct method, start_year from health_status_age") == [
        ("metalog", 2023)
    ]
    assert metalog.value(
        "select bool_and(shifts = 1) from (select count(distinct round(age - p05, 9)) as shifts "
        "from health_status_age where age >= 90 group by life_table_variant, sex, year)"
    )
    assert metalog.failing_tests("intermediate/health") == []
    assert metalog.findings("base_year_is_unadjusted") == []
    assert metalog.findings("health_status_age_is_finite") == []


def test_metalog_from_its_base_year_and_with_unchanged_life_expectancy(metalog):
    metalog.change("delete from {raw_activity_counts}; update {raw_life_expectancy} set ex = 20")
    metalog.run(*HEALTH)
    share = metalog.value(f"select p50 from {LIVES}metalog_shares where sex='male' and year=2030")
    assert metalog.rows(
        "select start_year, p50 from health_status_age where life_table_variant = 'ppp' "
        "and sex = 'male' and year = 2030 and age = 70"
    ) == [(2021, pytest.approx(70 - (share * 20 - 10.45)))]


def test_a_later_start_takes_off_the_split_normals_shift_until_then(sandbox, demo):
    sandbox.change("update {raw_activity_counts} set year = 2023")
    sandbox.run(*HEALTH)
    cell = (
        "select year, p50 - age from health_status_age "
        "where life_table_variant = 'ppp' and sex = 'male' and age = 80"
    )
    before, after = dict(demo.execute(cell).fetchall()), dict(sandbox.rows(cell))
    assert after[2020] == after[2023] == 0 != before[2023]
    assert after[2035] == pytest.approx(before[2035] - before[2023])


def test_derived_life_expectancy_is_within_a_tenth_of_onss(real_warehouse, tmp_path):
    box = Sandbox(real_warehouse, tmp_path)
    box.change("create table ons as from life_expectancy; delete from {raw_life_tables}")
    box.run(*HEALTH, "int_projection__variants", "variants")
    assert box.rows(
        "select count(*), max(abs(ours.ex - ons.ex)) < 0.1 from life_expectancy as ours "
        "inner join ons using (base_year, life_table_variant, sex, age, year) where age <= 90"
    ) == [(3 * 2 * 91 * 50, True)]
    # With no improvement the changes are tiny, and must not be divided by.
    assert box.rows(
        "select count(*) > 0, max(abs(p50 - age)) < 3 from health_status_age "
        "inner join variants using (life_table_variant) "
        "where variant = 'no_mortality_improvement' and life_table_variant = 'pnp' and year <= 2043"
    ) == [(True, True)]


@pytest.mark.parametrize("has_metalog", [True, False])
def test_the_2022_based_projection_gives_its_own_table(sandbox, shared_data, tmp_path, has_metalog):
    name = "en_ppp_machine_readable.xlsx"
    (tmp_path / "npp").mkdir()
    (tmp_path / "npp" / name).write_bytes((shared_data / "recent/npp_2022" / name).read_bytes())
    load(sandbox, tmp_path, "npp")
    load(sandbox, shared_data / "recent", "life_expectancy", *["metalog"] * has_metalog)
    sandbox.change(
        "create table theirs as from {raw_life_expectancy}; delete from {raw_life_expectancy};"
        "delete from {raw_life_tables}"
    )
    sandbox.run("stg_npp", "int_cohort__editions", *HEALTH)
    assert sandbox.rows(
        "select count(*), max(abs(ours.ex - theirs.ex)) < 0.1 from life_expectancy as ours "
        "inner join theirs using (sex, age, year) where life_table_variant = 'ppp' and year >= 2024"
    ) == [(2 * 36 * 49, True)]
    assert sandbox.rows("select min(year), max(year) from health_status_age") == [(2018, 2072)]
    assert sandbox.findings("health_status_age_is_finite") == []


def test_a_scenario_has_the_life_table_that_its_mortality_implies(sandbox):
    sandbox.change(
        "insert into {raw_scenarios} values ('same', 1, 1, 1, 2020, 'scenarios.csv', 8), "
        "('o''longer', 1, 0.9, 1, 2020, 'scenarios.csv', 9)"
    )
    sandbox.rebuild("demand_forecast", "life_expectancy", "variants", "health_status_age")

    def against_principal(scenario, column, table, key, where):
        return sandbox.value(
            f"with rows as (from {table}) select list(distinct sign(own.{column} - base.{column})) "
            f"from rows as own inner join rows as base using ({key}) where {where} "
            f"and own.variant = $${scenario}$$ and base.variant = 'principal_proj'"
        )

    by_table = "{} inner join variants using (life_table_variant)"
    lives = ("ex", by_table.format("life_expectancy"), "base_year, sex, age, year", "year > 2020")
    old = (
        "population",
        "district_population",
        "area_code, sex, age, year",
        "age > 85 and year>2020",
    )
    ages = ("p50", by_table.format("health_status_age"), "sex, age, year", "age = 80 and year=2035")
    demand = ("adjusted", "demand_forecast", "provider_code, activity_type, year", "true")
    assert against_principal("o'longer", *lives) == against_principal("o'longer", *old) == [1]
    assert 0 not in against_principal("o'longer", *ages)
    assert [against_principal("same", *each) for each in (lives, old, ages, demand)] == [[0]] * 4


def test_a_variant_with_no_published_table_takes_the_principals_plus_a_difference(sandbox):
    sandbox.change(
        "create table ons as from life_expectancy;"
        "delete from {raw_life_tables} where life_table_variant = 'hle'"
    )
    sandbox.run(*HEALTH)
    assert sandbox.rows(
        "select distinct ours.source, max(abs(ours.ex - ons.ex)) < 0.2 from life_expectancy as ours"
        " inner join ons using (base_year, life_table_variant, sex, age, year) "
        "where life_table_variant = 'hle' group by all"
    ) == [("principal_plus_difference", True)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("delete from {raw_metalog} where year < 2025", "starts in 2025, and must start by 2022"),
        ("update {raw_metalog} set a2 = -9 where year = 2030", "out of order in 2030"),
    ],
)
def test_a_metalog_file_that_cannot_serve_is_refused(metalog, change, message):
    metalog.change(change)
    with pytest.raises(duckdb.InvalidInputException, match=message):
        metalog.run(*HEALTH)
