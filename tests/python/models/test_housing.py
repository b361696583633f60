"""Households, and projections led by homes."""

import csv

import duckdb
import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from support import release
from support.builds import PROJECT
from support.sandbox import Sandbox, compiled_nodes

VARS = release.project_vars(PROJECT)
A, B = "E06900001", "E07900002"
SCORED = "area_code not in ('E09000001', 'E06000053')"
SOUTH_CAMBRIDGESHIRE = "E07000012"


def plan(*rows, name="p"):
    values = ", ".join(
        f"('{name}', '{area}', {first}, {last}, {homes}, {is_extra}, 'plans.csv', {row}, false)"
        for row, (area, first, last, homes, is_extra) in enumerate(rows, 2)
    )
    columns = "plan, area_code, year, to_year, homes, is_extra, place, row, is_within"
    return (
        "delete from {raw_planned_homes}; "
        f"insert into {{raw_planned_homes}} ({columns}) values {values}"
    )


def differences(box, variant, table="district_population", value="population", where="true"):
    """Each place's greatest relative difference from `updated`."""
    keys = [c for c in box.connection.sql(f"from {table}").columns if c not in ("variant", value)]
    rows = box.rows(f"""
        select {keys[0]}, max(abs(coalesce(ours.{value}, 0) / updated.{value} - 1))
        from (from {table} where variant = 'updated' and {value} > 0 and {where}) as updated
        left join (from {table} where variant = '{variant}' and {where}) as ours
            using ({", ".join(keys)})
        group by all
    """)
    return dict(rows)


def test_a_plan_reaches_every_kind_of_place_and_measure(demo):
    rows = demo.sql("""
        pivot (
            select variant, place_type, place_code, measure, value from place_totals
            where year = 2040 and measure in ('all', 'households', 'births', 'inpatient')
        )
        on variant in ('updated', 'new_town') using sum(value)
    """).fetchall()
    gains = {row[:3]: row[4] - row[3] for row in rows}
    [(households, people)] = demo.sql(
        "select extra_households, extra_people from housing_effect "
        "where variant = 'new_town' and year = 2040"
    ).fetchall()
    for place in (("district", B), ("area", "E92000001"), ("area", "PATCH")):
        assert gains[*place, "all"] == pytest.approx(people)
        assert gains[*place, "households"] == pytest.approx(households)
    [(occupancy,)] = demo.sql(f"""
        select sum(households) / any_value(dwellings)
        from district_households join main_raw.raw_dwellings using (area_code, year)
        where variant = 'updated' and area_code = '{B}' and year = 2022
    """).fetchall()
    assert households == pytest.approx(VARS["housing_response"] * occupancy * 5000)
    assert min(gains["provider", "DEMO0001", measure] for measure in ("births", "inpatient")) > 0
    assert gains["district", A, "all"] == 0


def test_households_are_people_times_the_rates_in_a_derived_variant(demo):
    [(households, expected)] = demo.sql(f"""
        with ratio as (
            select sum(population) filter (variant = 'high_population')
                / sum(population) filter (variant = 'principal_proj') as ratio
            from district_population
            where area_code = '{A}' and year = 2043 and age between 25 and 44
        )
        select any_value(ours.households), any_value(published.households * ratio)
        from district_households as ours, main_raw.raw_households as published, ratio
        where variant = 'high_population' and age_band = '25-44' and age_from = 25
            and ours.area_code = '{A}' and published.area_code = '{A}'
            and ours.year = 2043 and published.year = 2043
    """).fetchall()
    assert households == pytest.approx(expected, rel=1e-12)


def test_a_plan_that_repeats_recent_building_gives_updated(sandbox):
    stock = dict(
        sandbox.rows(f"select year, dwellings from main_raw.raw_dwellings where area_code = '{B}'")
    )
    yearly = (stock[2023] - stock[2018]) / 5
    sandbox.change(plan((B, 2024, 2033, 10 * yearly, False), (B, 2036, 2036, yearly, False)))
    sandbox.rebuild("district_population")
    assert max(differences(sandbox, "p").values()) < 1e-9

    sandbox.change(plan((B, 2026, 2027, 0, False), (B, 2027, 2027, 70, True)))
    sandbox.rebuild("housing_effect")
    query = "select extra_dwellings from housing_effect where variant = 'p' and year = 2043"
    assert sandbox.value(query) == pytest.approx(70 - 2 * yearly)


def test_plans_work_on_englands_rates_without_the_household_projection(sandbox):
    sandbox.change("delete from {raw_households}")
    sandbox.rebuild("housing_effect", "district_households")
    query = "select extra_people from housing_effect where variant = 'new_town' and year = 2040"
    assert 8_000 < sandbox.value(query) < 14_000
    assert sandbox.value("select count(distinct age_band) from district_households") == 8
    assert sandbox.failing_tests("housing") == []


def test_the_dwellings_of_an_unknown_district_are_named(sandbox):
    sandbox.change("insert into {raw_dwellings} values ('E06000999', 2020, 10, 'f')")
    sandbox.run("stg_dwellings")
    [(found,)] = sandbox.findings("housing_has_all_that_it_needs")
    assert "the dwellings of E06000999 are left out" in found


def test_a_merged_district_counts_once_whether_whole_or_in_parts(sandbox):
    sandbox.change("""
        delete from {raw_dwellings};
        insert into {raw_dwellings} select *, 'f' from (values
            ('E07000205', 2018, 10), ('E07000206', 2018, 20),
            ('E07000205', 2019, 11), ('E07000206', 2019, 21), ('E07000244', 2019, 33),
            ('E07000205', 2020, 12), ('E07000244', 2021, 35))
    """)
    sandbox.run("stg_dwellings")
    rows = sandbox.rows("from main_staging.stg_dwellings order by year")
    assert rows == [("E07000244", 2018, 30), ("E07000244", 2019, 33), ("E07000244", 2021, 35)]


def test_a_past_plan_that_repeated_recent_building_is_scored_as_updated(sandbox):
    sandbox.change(
        "update {raw_dwellings} set dwellings = 50000 + 300 * (year - 2000);"
        "delete from {raw_dwellings} where year = 2021"
    )
    sandbox.rebuild("int_housing__backtest")
    [(rows, gap)] = sandbox.rows("""
        select count(*), max(abs(plan.forecast - past.forecast))
        from main_intermediate.int_housing__backtest as plan
        join main_intermediate.int_updated__backtest as past
            using (origin, year, area_code, sex, age_from)
        where plan.method = 'housing_plan' and past.method = 'updated' and year = 2022
    """)
    assert rows > 0
    assert gap < 1e-9


def test_the_backtest_of_recent_building_sees_no_later_dwellings(sandbox):
    query = f"""
        select method, sum(forecast) from main_intermediate.int_housing__backtest
        where origin = 2019 and area_code = '{B}' group by all
    """
    before = dict(sandbox.rows(query))
    sandbox.change(
        "update {raw_dwellings} set dwellings = 1.1 * dwellings "
        f"where year > 2019 and area_code = '{B}'"
    )
    sandbox.rebuild("int_housing__backtest")
    after = dict(sandbox.rows(query))
    assert after["housing_led"] == pytest.approx(before["housing_led"], rel=1e-12)
    assert after["housing_known"] > 1.02 * before["housing_known"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            plan((B, 2030, 2030, 5, True), ("E07999999", 2030, 2030, 5, True)),
            "row 3: E07999999 is not a district",
        ),
        (plan(("E12900001", 2030, 2030, 5, True)), "row 2: E12900001 is not a district"),
        (
            plan((B, 2026, 2026, -9, True), (B, 2030, 2031, -1e6, True)),
            "row 3: by 2030 .* demolishes",
        ),
        (
            plan(("E01900005", 2030, 2030, -60_000, True), (B, 2028, 2028, 1e5, True)),
            "row 2: by 2030 .* than E01900005",
        ),
        *(
            (plan((B, 2030, 2030, 5, True), name=name), f"row 2: the name '{name}' belongs")
            for name in ("Updated", "housing_led", "principal_proj", "updated_high_fertility")
        ),
        (
            f"delete from {{raw_dwellings}} where area_code = '{B}'",
            f"{B} must .* two years of dwellings",
        ),
    ],
)
def test_a_plan_that_cannot_be_used_is_refused_with_its_row(sandbox, change, message):
    sandbox.change(change)
    with pytest.raises(duckdb.InvalidInputException, match=message):
        sandbox.rebuild("district_population")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ((B, 2030, 2030, 500_000, True), f"the plan p would more than double {B}"),
        ((B, 2021, 2025, 5000, False), "row 2: the homes of 2021, 2022, 2023 are left out"),
        ((B, 2026, 2035, 50, False), f"the plan p lowers building in {B}"),
    ],
)
def test_a_doubtful_plan_gets_a_warning(sandbox, row, message):
    sandbox.change(plan(row))
    sandbox.rebuild("housing_effect")
    [(found,)] = sandbox.findings("housing_has_all_that_it_needs")
    assert message in found


def test_a_folder_without_housing_has_no_households(overlay):
    assert overlay.sql("from measures where measure = 'households'").fetchall() == []
    assert overlay.sql("from variants where origin in ('housing', 'plan')").fetchall() == []


def test_households_are_near_onss_totals(planning, shared_data):
    [path] = (shared_data / "planning/housing").glob("*hhps*")
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("406").to_python()
    header = next(row for row in rows if row[0] == "Area code")
    for year in (2025, 2030, 2035):
        published = {row[0]: row[header.index(year)] for row in rows}
        ours = planning.sql(f"""
            select area_code, sum(households) from district_households
            where variant = 'principal_proj' and year = {year} group by all
        """).fetchall()
        errors = [abs(n / published[code] - 1) for code, n in ours if code in published]
        assert len(errors) > 280
        assert np.mean(errors) < 0.005


def test_the_seed_is_englands_rates(planning):
    with (PROJECT / "seeds/household_rates.csv").open() as file:
        seed = [tuple(map(float, row.values())) for row in csv.DictReader(file)]
    assert (
        seed
        == planning.sql("""
        select age_from, age_to, round(any_value(households) / sum(population), 4)
        from (
            select age_from, age_to, sum(households) as households
            from main_raw.raw_households where year = 2043 group by all
        )
        join district_population on age between age_from and age_to
        where variant = 'principal_proj' and year = 2043
        group by all order by all
    """).fetchall()
    )


def test_housing_led_moves_people_and_makes_none(planning):
    [(most,)] = planning.sql("""
        select max(abs(housing_led / updated - 1)) from (
            pivot (from area_population where area_code = 'E92000001')
            on variant in ('housing_led', 'updated') using sum(population)
        )
    """).fetchall()
    assert most < 1e-9
    assert planning.sql("select max(extra_people) from housing_effect").fetchall()[0][0] > 10_000


def test_five_thousand_homes_in_south_cambridgeshire(planning_warehouse, tmp_path):
    box = Sandbox(planning_warehouse, tmp_path)
    box.change(plan((SOUTH_CAMBRIDGESHIRE, 2026, 2035, 5000, True)))
    box.rebuild("place_totals", "district_population")

    def gain(code, measure):
        return box.value(f"""
            select sum(if(variant = 'p', value, -value)) from place_totals
            where variant in ('p', 'updated') and place_code = '{code}' and year = 2035
                and measure = '{measure}'
        """)

    assert 8_000 < gain(SOUTH_CAMBRIDGESHIRE, "all") < 14_000
    assert gain("RGT", "all") > 0
    changes = differences(box, "p", where="year = 2035")
    assert [code for code, change in changes.items() if change] == [SOUTH_CAMBRIDGESHIRE]
    box.connection.close()


def test_knowing_the_homes_cuts_the_error_by_a_quarter(planning):
    errors = dict(
        planning.sql("""
            select method, mape from projection_accuracy
            where measure = 'share_of_nation' and origin = 2018 and horizon_years = 5
        """).fetchall()
    )
    assert errors["housing_known"] <= 0.75 * errors["updated"]
    assert errors["housing_plan"] <= 0.75 * errors["updated"]
    assert errors["housing_known"] < errors["housing_plan"] < errors["housing_led"]


def test_the_weights_by_age_come_from_the_years_before_those_scored(planning):
    last, starts = VARS["housing_first_origin"], list(VARS["housing_age_weights"])
    growth = f"ln(sum(n) filter (year = {last}) / sum(n) filter (year = {last - 10}))"
    slopes = planning.sql(f"""
        with people as (
            select area_code, list_max([a for a in {starts} if a <= age]) as band, {growth} as y
            from (select *, population as n from population_estimates) group by all
        ),
        homes as (
            select area_code, {growth} as x
            from (select *, dwellings as n from main_raw.raw_dwellings) group by all
        )
        select band, round(regr_slope(y, x), 2) from people join homes using (area_code)
        where {SCORED} group by all
    """).fetchall()
    assert dict(slopes) == VARS["housing_age_weights"]


def test_the_response_is_the_best_in_the_years_before_those_scored(planning, planning_warehouse):
    last, response = VARS["housing_first_origin"], VARS["housing_response"]
    sql = compiled_nodes(planning_warehouse)["model.ukdemog.int_housing__backtest"]["compiled_code"]
    sql = sql.replace(f"origin >= {last}", f"year <= {last}").replace(f"year >= {last}", "true")
    # A district's total is all but linear in the response.
    [(best,)] = planning.sql(f"""
        with totals as (
            select origin, year, area_code, sum(actual) filter (method = 'updated') as actual,
                sum(forecast) filter (method = 'updated') as updated,
                sum(forecast) filter (method = 'housing_known') as known
            from (from ({sql}) union all by name from main_intermediate.int_updated__backtest)
            where year <= {last} and {SCORED} group by all
        ),
        errors as (
            select tenths, updated + (known - updated) * tenths / 10 / {response} as forecast,
                abs(forecast / sum(forecast) over w / (actual / sum(actual) over w) - 1) as error
            from totals, range(11) as choices (tenths)
            window w as (partition by origin, year, tenths)
        )
        select tenths / 10 from errors group by all order by avg(error) limit 1
    """).fetchall()
    assert best == response
