"""Estimates, and the variant `updated`."""

import shutil

import pytest

A = "E06900001"
BACKTEST = (
    "select method, year, area_code, sex, age_from, forecast "
    "from main_intermediate.int_updated__backtest where origin = 2019 order by all"
)


def accuracy(query):
    rows = query(
        "select method, measure, origin, mape from projection_accuracy "
        "where origin >= 2021 and origin + horizon_years = 2023"
    )
    return {tuple(key): mape for *key, mape in rows}


def add_file(sandbox, name, years, scale):
    sandbox.change(
        f"insert into {{raw_estimates}} select * replace ('{name}' as source, {scale} * population "
        f"as population) from {{raw_estimates}} where year in {years} and source like '%myeb1%'"
    )


def test_the_file_that_runs_latest_wins_and_gives_the_change(sandbox):
    add_file(sandbox, "old", (2019, 2020), 2)
    add_file(sandbox, "new", (2021, 2022), 3)
    sandbox.change("delete from {raw_estimates} where source like '%myeb1%' and year > 2019")
    sandbox.run("int_estimates__editions")
    assert sandbox.rows(
        "select distinct year, source from population_estimates where year > 2018 order by year"
    ) == [(2019, "old"), (2020, "old"), (2021, "new"), (2022, "new")]
    assert sandbox.rows(
        "select year, start_source[-3:], end_source[-3:] from "
        "main_intermediate.int_updated__changes "
        f"where area_code = '{A}' and year > 2018 order by year"
    ) == [(2019, "csv", "csv"), (2020, "old", "old"), (2021, None, None), (2022, "new", "new")]


def test_spoiling_later_data_changes_no_forecast(sandbox):
    before = sandbox.rows(BACKTEST)
    assert {row[0] for row in before} == {"published", "rescaled", "updated"}
    sandbox.change(
        "update {raw_estimates} set population = population * (0.3 + random()) where year > 2019;"
        "update {raw_births} set value = value * (0.5 + random()) where date > '2019-07-01';"
        "update {raw_patients} set value = value * 2 where date > '2021-07-01';"
        "update {raw_npp} set value = value * 0.9 where base_year > 2019"
    )
    sandbox.rebuild("int_updated__backtest")
    after = sandbox.rows(BACKTEST)
    assert [row[:-1] for row in after] == [row[:-1] for row in before]
    assert [row[-1] for row in after] == pytest.approx([row[-1] for row in before], rel=1e-9)

    sandbox.change("update {raw_estimates} set population = population + 1 where year = 2015")
    sandbox.change("update {raw_estimates} set population = 9 where year = 2016 and age = 30")
    sandbox.run("int_updated__backtest")
    assert [row[-1] for row in sandbox.rows(BACKTEST)] != pytest.approx([row[-1] for row in before])


def test_age_0_and_births_follow_the_nowcast(demo):
    def growth(sql):
        years = dict(demo.execute(sql.format(f"area_code = '{A}'") + " group by 1").fetchall())
        return years[2023] / years[2022]

    nowcast = growth(
        "select year(date), sum(annual_births) from births_nowcast where {} and month(date) = 7"
    )
    people = (
        "select year, sum(population) from district_population where {} and age = 0 and variant ="
    )
    births = "select year, sum(births) from district_births where {} and variant ="
    assert growth(f"{people} 'updated'") == pytest.approx(nowcast)
    assert growth(f"{births} 'updated'") / growth(f"{births} 'principal_proj'") == pytest.approx(
        nowcast / growth(f"{people} 'principal_proj'")
    )


def test_variants_on_updated_leave_the_past_and_start_from_its_cohorts(sandbox):
    national = "select people from main_staging.stg_npp where npp_variant = '{}' and sex = 'male' "
    national += "and base_year = 2018 and measure = 'population' and year = {} and age = {}"
    ratios = [
        sandbox.value(national.format("hhh", year, age))
        / sandbox.value(national.format("ppp", year, age))
        for year, age in ((2022, 25), (2030, 33))
    ]
    sandbox.change(
        "update {raw_scenarios} set fertility_scale = 1, mortality_scale = 1, migration_scale = 1"
    )
    sandbox.rebuild("district_population")
    assert sandbox.failing_tests("places") == []
    people = dict(
        sandbox.rows(
            "select variant, population from district_population "
            f"where area_code = '{A}' and sex = 'male' and age = 33 and year = 2030"
        )
    )
    assert ratios[0] > 1
    assert people["updated_high_population"] == pytest.approx(
        people["updated"] * ratios[1] / ratios[0]
    )
    assert people["updated_fertility_down_20"] == people["updated"]


def test_a_label_names_its_base_and_a_scenario_keeps_a_twins_name(sandbox):
    sandbox.change(
        "update {raw_scenarios} set scenario = 'updated_low_fertility' where fertility_scale < 1"
    )
    sandbox.rebuild("variants")
    found = {row[0]: row[1:] for row in sandbox.rows("select variant, label, origin from variants")}
    assert found["high_fertility"][0] == "High fertility, on ONS's 2018-based projection"
    assert found["updated_high_fertility"][0] == "High fertility, on the latest estimates"
    assert found["updated_low_fertility"][1] == "scenario"
    assert found["new_town"][0] == "Planned homes: new town, on the latest estimates"
    assert sandbox.findings("variants_has_a_unique_key") == []


def test_a_scenarios_label_says_only_what_it_changes(sandbox):
    labels = {
        (1, 1, 0): "No net migration",
        (0.8, 1.025, 1): "Fertility 20% lower, mortality 2.5% higher",
        (1, 1, 1): "No change",
    }
    for (fertility, mortality, migration), label in labels.items():
        sandbox.change(
            f"update {{raw_scenarios}} set fertility_scale = {fertility}, "
            f"mortality_scale = {mortality}, migration_scale = {migration}, from_year = 2025"
        )
        sandbox.run("stg_scenarios", "int_projection__variants", "variants")
        found = sandbox.value("select label from variants where variant = 'migration_halved'")
        assert found == f"{label} from 2025, on ONS's 2018-based projection"


def test_an_extract_is_not_given_the_whole_nations_migrants(sandbox):
    total = (
        "select sum(population) from district_population where variant = 'updated' "
        f"and area_code = '{A}'"
    )
    whole = sandbox.value(total)
    sandbox.change(f"delete from {{raw_estimates}} where area_code <> '{A}'")
    sandbox.change("delete from {raw_planned_homes}")
    sandbox.rebuild("catchment_population", "area_population")
    assert sandbox.value(total) == pytest.approx(whole, rel=0.03)
    [(warning,)] = sandbox.findings("updated_has_all_that_it_needs")
    assert "England is not held to a national projection" in warning
    assert "updated: left out DEMO0001" in sandbox.findings("every_place_is_in_every_variant")[0][0]
    assert sandbox.rows(
        "select distinct area_code from area_population where variant = 'updated'"
    ) == [(A,)]


def test_beats_the_trial_and_the_official_figures(overlay):
    mape = accuracy(lambda sql: overlay.execute(sql).fetchall())
    assert round(mape["published", "age_sex", 2021], 2) == 5.41
    assert round(mape["rescaled", "age_sex", 2021], 2) == 2.54
    for origin, most in ((2021, 2.20), (2022, 1.25)):
        assert mape["updated", "age_sex", origin] <= most
        assert mape["updated", "total", origin] <= mape["rescaled", "total", origin]


def test_the_nowcast_cuts_the_error_in_young_children(overlay_sandbox):
    with_nowcast = accuracy(overlay_sandbox.rows)
    overlay_sandbox.set_python_vars(updated_age_0="ratio", backtest_horizon_years=2)
    overlay_sandbox.run(
        "int_updated__past_nowcasts", "int_updated__backtest", "projection_accuracy"
    )
    without = accuracy(overlay_sandbox.rows)
    for key in (("updated", "0-4", 2021), ("updated", "0-4", 2022)):
        assert with_nowcast[key] <= 0.85 * without[key]


def test_no_district_strays_far_from_the_official_2043(overlay):
    [(districts, least, most)] = overlay.execute(
        """
        select count(ratio), min(ratio), max(ratio) from (
            select sum(population) filter (variant = 'updated')
                / sum(population) filter (variant = 'principal_proj') as ratio
            from district_population
            where year = 2043 and variant in ('updated', 'principal_proj') group by area_code
        )
        """
    ).fetchall()
    assert districts == 296
    assert 0.8 <= least < most <= 1.3


def test_each_nations_run_is_within_a_hundredth_of_a_per_cent_of_ons(overlay):
    ratios = overlay.execute(
        """
        select scenario, any_value(population) / sum(people)
        from national_summary inner join main_staging.stg_npp using (country_code, base_year, year)
        where year = 2047 and base_year = 2022 and measure = 'population' group by all
        """
    ).fetchall()
    expected = dict.fromkeys(("ppp_2022", "wa_ppp", "sc_ppp", "ni_ppp"), 1)
    assert dict(ratios) == pytest.approx(expected, abs=1e-4)


def test_the_yearly_workbooks_alone_cover_four_nations(sandbox, shared_data, tmp_path):
    data = tmp_path / "data"
    shutil.copytree(shared_data / "recent/estimates_by_edition", data / "estimates")
    shutil.copytree(shared_data / "recent/npp_2022", data / "npp")
    shutil.copytree(shared_data / "real/geography", data / "geography")
    sandbox.rebuild("district_births", "population_intervals", data_dir=data)
    assert sandbox.rows(
        "select left(area_code, 1), count(distinct area_code), min(year), max(year) "
        "from district_population where variant = 'updated' group by all order by all"
    ) == [(n, count, 2022, 2047) for n, count in (("E", 296), ("N", 11), ("S", 32), ("W", 22))]
    assert sandbox.failing_tests("updated") == sandbox.failing_tests("places") == []
    assert sandbox.value("select count(*) from population_intervals") == 0
    [(warning,)] = sandbox.findings("history_is_long_enough_for_intervals")
    assert "need 9 years" in warning


def test_the_2022_based_extract_has_births_and_no_warning(sandbox, shared_data, tmp_path):
    data = tmp_path / "data"
    shutil.copytree(shared_data / "recent/snpp_2022", data / "snpp")
    shutil.copytree(shared_data / "recent/npp_2022", data / "npp")
    shutil.copytree(shared_data / "real/geography", data / "geography")
    sandbox.rebuild("district_births", data_dir=data)
    assert sandbox.rows(
        "select variant, count(distinct area_code), min(year), max(year) from district_births "
        "group by all"
    ) == [("migration_category", 2, 2023, 2047)]
    assert sandbox.findings("districts_sum_to_the_national_projection") == []
    assert sandbox.failing_tests("projection") == []


def test_eight_year_olds_for_each_baby_stay_near_their_own_past(overlay):
    def ratio(table, first):
        return f"""(
            select area_code, sum(population) filter (age = 8 and year - {first} between 0 and 9)
                / sum(population) filter (age = 0 and year + 8 - {first} between 0 and 9) as ratio
            from {table} group by all
        )"""

    ahead = ratio("(from district_population where variant = 'updated' and age <= 8)", 2030)
    [(districts, gap)] = overlay.execute(f"""
        select count(*), max(abs(ahead.ratio / past.ratio - 1))
        from {ahead} as ahead join {ratio("population_estimates", 2014)} as past
            using (area_code)
        where area_code not in ('E09000001', 'E06000053')
    """).fetchall()
    assert districts == 294
    assert gap <= 0.25


def test_weights_by_age_do_no_worse_than_one_weight(overlay_sandbox):
    query = """
        select measure, sum(mape) from projection_accuracy where method = 'updated'
            and measure in ('total', 'age_sex', '0-4', '85+') group by all
    """
    by_age = dict(overlay_sandbox.rows(query))
    overlay_sandbox.set_python_vars(updated_trend_fading={0: 1})
    overlay_sandbox.run("int_updated__backtest", "projection_accuracy")
    one_weight = dict(overlay_sandbox.rows(query))
    assert len(by_age) == 4
    assert [name for name in by_age if by_age[name] >= one_weight[name]] == []


def test_a_variant_at_a_level_has_that_level_on_the_newest_edition(overlay_sandbox):
    box = overlay_sandbox
    box.change("insert into {raw_scenarios} values ('none', 1, 1, 0, 2024, 'scenarios.csv', 2)")
    box.rebuild("national_summary")
    national = box.value(
        "select population from national_summary where scenario = 'none_2022' and year = 2040"
    )
    rows = box.rows(
        "select variant, year, population, births, net_migration from place_components "
        "where place_code = 'E92000001' and year in (2024, 2040)"
    )
    found = {row[:2]: row[2:] for row in rows}
    assert found["updated_zero_net_migration", 2040][0] == pytest.approx(national, rel=0.005)
    migrants = {name: found[name, 2024][2] for name in ("updated", "updated_zero_net_migration")}
    assert abs(migrants["updated_zero_net_migration"]) < 0.05 * migrants["updated"]
    # ONS's 2022-based fertility in that year is 1.438.
    assert found["updated_replacement_fertility", 2024][1] == pytest.approx(
        found["updated", 2024][1] * 2.075 / 1.438, rel=1e-3
    )
