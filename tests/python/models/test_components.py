"""Births, deaths and migration by place, and the local scenarios that change them."""

import shutil

import duckdb
import pytest

from support.sandbox import Sandbox

A, B, ENGLAND = "E06900001", "E07900002", "E92000001"
HEADER = "scenario,area_code,fertility_scale,mortality_scale,migration_scale,extra_migrants\n"
SCENARIOS = f"""
same,{ENGLAND},,,,
closed,{A},,,0,
more,{A},,,,500
exodus,{B},,,,-40000
longer,{A},,0.5,,
fewer,{ENGLAND},0.5,,,
"""


@pytest.fixture(scope="module")
def local(demo_warehouse, untouched_demo_files, tmp_path_factory):
    folder = tmp_path_factory.mktemp("local")
    files = shutil.copytree(untouched_demo_files, folder / "data")
    (files / "cohort/local_scenarios.csv").write_text(HEADER + SCENARIOS.lstrip())
    box = Sandbox(demo_warehouse, folder / "box")
    box.set_python_vars(data_dir=str(files))
    box.run("raw_inventory", "raw_local_scenarios")
    marts = ("variants", "place_components", "place_totals", "district_population")
    box.rebuild(*marts, "hospital_forecast")
    yield box
    box.connection.close()


def ratios(box, variant, column, where="true"):
    """The least and greatest ratio to `updated`, in projected years."""
    return box.rows(f"""
        select min(own.{column} / usual.{column}), max(own.{column} / usual.{column})
        from place_components as own
        join place_components as usual using (place_type, place_code, year, basis)
        where own.variant = '{variant}' and usual.variant = 'updated' and basis = 'projected'
            and {where}
    """)[0]


def test_every_variants_account_is_that_of_its_people(local):
    [(rows, variants, gap)] = local.rows("""
        with totals as (
            from place_totals where place_type <> 'small_area' and measure in ('all', 'births')
        )
        select count(*), count(distinct variant), max(greatest(
            abs(population / ends.value - 1),
            abs((starts.value + births - deaths + net_migration) / ends.value - 1),
            if(basis = 'projected', abs(births - born.value) / ends.value, 0)
        ))
        from place_components
        join (from totals where measure = 'all') as ends
            using (variant, place_type, place_code, year)
        join (select * replace (year + 1 as year) from totals where measure = 'all') as starts
            using (variant, place_type, place_code, year)
        join (from totals where measure = 'births') as born
            using (variant, place_type, place_code, year)
    """)
    assert variants == local.value("select count(*) from variants where base_variant = 'updated'")
    assert rows > 5000
    assert gap < 1e-9
    assert local.failing_tests("components") == []


def test_a_nation_is_the_sum_of_its_districts(local):
    gaps = local.rows(f"""
        select max(abs(parts.deaths / whole.deaths - 1)), max(abs(parts.births / whole.births - 1))
        from (
            select variant, year, sum(deaths) as deaths, sum(births) as births from place_components
            where place_type = 'district' and place_code like 'E%' group by all
        ) as parts
        join (from place_components where place_code = '{ENGLAND}') as whole using (variant, year)
    """)[0]
    assert max(gaps) < 1e-9


def test_a_recorded_year_has_the_files_births_and_deaths(demo):
    [(ours, given)] = demo.sql("""
        select deaths, people from place_components
        join main_raw.raw_components using (year)
        where variant = 'updated' and place_type = 'district' and place_code = area_code
            and component = 'deaths' and basis = 'recorded' and area_code like 'W%'
        limit 1
    """).fetchall()
    assert ours == given


def test_a_scenario_that_changes_nothing_gives_updated(local):
    [(cells, gap)] = local.rows("""
        select count(*), max(abs(own.population - usual.population) / (1 + usual.population))
        from district_population as own
        join district_population as usual using (area_code, sex, age, year)
        where own.variant = 'same' and usual.variant = 'updated'
    """)
    assert cells == local.value(
        "select count(*) from district_population where variant = 'updated'"
    )
    assert gap < 1e-9
    for column in ("births", "deaths"):
        assert ratios(local, "same", column) == pytest.approx((1, 1), abs=1e-9)


def test_with_no_migration_a_district_changes_by_births_less_deaths(local):
    moved = local.value(
        "select max(abs(net_migration) / population) from place_components "
        f"where variant = 'closed' and place_code = '{A}' and basis = 'projected'"
    )
    assert moved < 1e-9


def test_extra_migrants_have_children_and_change_no_other_district(local):
    extra = local.rows(f"""
        select own.net_migration - usual.net_migration, own.births - usual.births
        from place_components as own
        join place_components as usual using (place_type, place_code, year, basis)
        where own.variant = 'more' and usual.variant = 'updated' and basis = 'projected'
            and place_type = 'district' and place_code = '{A}'
        order by year
    """)
    migrants, births = zip(*extra, strict=True)
    assert migrants == pytest.approx([500] * len(extra))
    assert 0 < births[0] < births[9] / 5
    elsewhere = f"place_type = 'district' and place_code <> '{A}'"
    assert ratios(local, "more", "population", elsewhere) == (1, 1)


def test_a_scale_moves_its_own_entry(local):
    first = f"year = 2023 and place_code = '{A}'"
    assert ratios(local, "fewer", "births", first) == pytest.approx((0.5, 0.5))
    assert ratios(local, "longer", "deaths", first) == pytest.approx((0.5, 0.5), rel=1e-3)
    assert ratios(local, "updated_high_life_expectancy", "deaths", "year = 2030")[1] < 1


def test_a_scenario_reaches_wards_demand_and_beds(local):
    kinds = local.rows("""
        select distinct place_type, kind
        from (from place_totals where variant = 'more' and year = 2040) as own
        join (from place_totals where variant = 'updated' and year = 2040) as usual
            using (place_type, place_code, measure)
        join measures using (measure)
        where own.value > 1.001 * usual.value
    """)
    types = ("district", "area", "provider", "small_area")
    assert {(each, kind) for each in types for kind in ("people", "activity")} <= set(kinds)
    beds = "select sum(value) from hospital_forecast where measure = 'beds_needed' and variant = "
    assert local.value(f"{beds} 'more'") > local.value(f"{beds} 'updated'")


def test_emigration_stops_at_nobody_and_warns(local):
    least = local.value("select min(population) from district_population where variant = 'exodus'")
    assert least == 0
    warnings = [each for (each,) in local.findings("no_local_scenario_runs_out_of_people")]
    assert any(f"exodus would take more people of some ages out of {B}" in w for w in warnings)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("area_code = 'E06999999'", "row 2: E06999999 is not a district"),
        ("scenario = 'Updated_low_fertility'", "row 2: the name 'Updated_low_fertility' belongs"),
        ("scenario = 'new_town'", "row 2: the name 'new_town' belongs"),
        ("from_year = 2070", "row 2: its years are outside those projected"),
    ],
)
def test_a_line_that_cannot_be_used_is_refused(sandbox, change, message):
    sandbox.change(
        "insert into {raw_local_scenarios} by name select 'mine' as scenario, "
        f"'{A}' as area_code, 'local_scenarios.csv' as place, 2 as row;"
        f"update {{raw_local_scenarios}} set {change}"
    )
    with pytest.raises(duckdb.Error, match=message):
        sandbox.rebuild("int_projection__name_checks", "int_local__checks")


def test_with_no_record_deaths_take_national_rates_and_a_doubt(sandbox):
    doubted = "select count(*) from doubts where kind = 'national_deaths'"
    assert sandbox.value(doubted) == 0
    sandbox.change("delete from {raw_components}; delete from {int_migration__splits}")
    sandbox.run("stg_components", "int_vital__records", "int_vital__ratios", "doubts")
    assert sandbox.value(doubted) == sandbox.value(
        "select count(*) from main_intermediate.int_updated__districts"
    )


def test_homes_needed_start_from_the_dwellings_and_follow_households(demo):
    rows = demo.sql("""
        select homes.value / households.value, arg_min(dwellings / usual.value, stock.year)
        from (from place_totals where measure = 'homes_needed' and year = 2040) as homes
        join (from place_totals where measure = 'households') as households
            using (variant, place_type, place_code, year)
        join main_intermediate.int_housing__stock as stock on place_code = stock.area_code
        join (from place_totals where measure = 'households' and variant = 'updated') as usual
            on usual.place_type = 'district' and usual.place_code = stock.area_code
                and usual.year = stock.year
        where homes.place_type = 'district' and homes.variant = 'new_town' group by all
    """).fetchall()
    assert rows
    assert [ours for ours, _ in rows] == pytest.approx([expected for _, expected in rows])
    [(parts, whole)] = demo.sql(f"""
        select sum(value) filter (place_type = 'district'),
            sum(value) filter (place_code = '{ENGLAND}')
        from place_totals where measure = 'homes_needed' and variant = 'new_town' and year = 2040
    """).fetchall()
    assert parts == pytest.approx(whole, rel=1e-9)


def test_ratios_to_2019_foretell_districts_deaths_in_2023(overlay_sandbox, shared_data, tmp_path):
    box, folder = overlay_sandbox, tmp_path / "data/estimates"
    shutil.copytree(shared_data / "recent/estimates_by_edition", folder)
    shutil.copy(shared_data / "reported/estimates/mye23tablesew.xlsx", folder)
    box.set_python_vars(data_dir=str(folder.parent))
    box.run("raw_inventory", "raw_components", "stg_components", "int_vital__records")
    box.change(
        "create table later as from {int_vital__records} where year = 2023;"
        "delete from {int_vital__records} where year > 2019"
    )
    box.run("int_vital__ratios", "int_vital__scales")
    [(districts, error)] = box.rows("""
        select count(*), 100 * avg(abs(ratio - 1)) from (
            select area_code,
                list_sum(people) / sum(list_sum(people)) over () / (deaths / sum(deaths) over ())
                    as ratio
            from main_intermediate.int_vital__deaths join later using (area_code, year)
        )
        where area_code not in ('E09000001', 'E06000053')
    """)
    assert districts == 294
    assert error <= 3.3
