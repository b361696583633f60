"""Rates from counts, and the demand that follows from them."""

import pytest

from support.sandbox import Sandbox
from ukdemog.readers import READERS, InputFolder

RATES = [
    f"int_health__{name}"
    for name in ("counts", "bands", "exposure", "count_checks", "graduated", "curves")
] + ["activity_rates"]
SOURCE = "select distinct population_source from activity_rates where activity_type = 'FAE'"


def test_every_trust_has_demand_from_the_real_counts(real_warehouse, shared_data, tmp_path):
    box = Sandbox(real_warehouse, tmp_path)
    for name in ("activity_counts", "activity_rates"):
        box.connection.register("found", READERS[name].read(InputFolder(shared_data / "recent")))
        box.change(f"insert into {{raw_{name}}} by name from found")
    box.change("delete from {int_projection__multipliers} where variant <> 'principal_proj'")
    box.run(*RATES, "int_health__provider_demand")
    assert box.rows(
        "select count(distinct provider_code), count(*) from demand_forecast where adjusted > 0"
    ) == [(140, 140 * (12 + 7 + 13) * 26)]
    assert box.findings("rates_give_back_every_bands_count") == []
    assert box.findings("spreading_keeps_every_count") == []
    assert box.findings("activity_rates_is_finite") == []
    assert box.rows(
        "select max(rate), min(first_age) from activity_rates "
        "where age < 18 and counts_year is null"
    ) == [(0, 18)]
    [(emergencies,)] = box.connection.execute(
        "select sum(EMERGENCY) from read_csv(?) where PARTYEAR = 202399",
        [str(shared_data / "recent/health/HES_M8_OPEN_DATA_AGE_GROUPS.csv")],
    ).fetchall()
    assert box.value(
        "select sum(rate * population) from activity_rates join district_population "
        "using (sex, age) where activity_type = 'EMERGENCY' and variant = 'principal_proj' "
        "and year = 2023"
    ) == pytest.approx(emergencies, rel=1e-9)


def test_national_counts_are_divided_only_by_all_of_england(sandbox):
    one_district = "area_code = 'E06900001'"
    assert sandbox.rows(SOURCE) == [("estimates",)]
    sources = {"population_estimates": "baseline", "int_projection__district_base": "npp"}
    for table, source in sources.items():
        sandbox.change(f"delete from {{{table}}} where {one_district}")
        sandbox.run(*RATES)
        assert sandbox.rows(SOURCE) == [(source,)]


def test_own_counts_replace_national_rates_and_make_demand_a_count(sandbox):
    sandbox.change(
        "update {raw_activity_counts} set activity_type = 'inpatient', provider_code = 'demo0002' "
        "where provider_code is not null;"
        "insert into {raw_activity_counts} select * replace (2017 as year, 9 * count as count) "
        "from {raw_activity_counts}"
    )
    sandbox.run(*RATES, "int_health__provider_demand")
    total = sandbox.value(
        "select sum(count) from main_raw.raw_activity_counts "
        "where activity_type = 'inpatient' and year = 2018"
    )
    assert sandbox.rows(
        "select provider_code, activity_type, min(adjusted), max(adjusted) from demand_forecast "
        "where not is_index and year = 2018 group by all"
    ) == [("DEMO0002", "inpatient", pytest.approx(total), pytest.approx(total))]


def test_a_providers_counts_follow_its_merger(sandbox):
    total = "select sum(count) from main_intermediate.int_health__bands where provider_code > ''"
    before = sandbox.value(total)
    sandbox.change(
        "insert into {raw_successors} (old_code, new_code) values ('OLD', 'DEMO0001');"
        "insert into {raw_activity_counts} select * replace ('old' as provider_code) "
        "from {raw_activity_counts} where provider_code = 'DEMO0001'"
    )
    sandbox.run("int_provider__successors", *RATES)
    assert sandbox.value(total) == pytest.approx(2 * before)


def test_only_wholly_english_places_have_demand(demo):
    assert demo.sql("select distinct area_code[1] from district_demand").fetchall() == [("E",)]
    assert demo.sql("from area_population where area_code = 'W92000004' limit 1").fetchall()
    assert demo.sql("from area_demand where area_code = 'W92000004'").fetchall() == []


def test_every_variant_returns_a_providers_count_in_its_year(sandbox):
    sandbox.change("update {raw_activity_counts} set year = 2030")
    sandbox.rebuild("demand_forecast")
    assert sandbox.findings("the_start_year_returns_a_providers_counts") == []


def test_demand_rests_on_the_people_of_the_marts(demo):
    for name, mart, code in (
        ("provider", "catchment_population", "provider_code"),
        ("district", "district_population where area_code like 'E%'", "area_code"),
    ):
        assert demo.sql(
            f"select bool_and(coalesce(abs(ours.population / theirs.population - 1) < 1e-9, false))"
            f" from main_intermediate.int_health__{name}_demand as ours full join ("
            f"select variant, {code} as place_code, year, sum(population) as population "
            f"from {mart} group by all) as theirs using (variant, place_code, year)"
        ).fetchall() == [(True,)]


def test_growth_from_size_is_the_catchments_own(demo):
    where = "where variant = 'principal_proj' and provider_code = 'DEMO0002'"
    people = dict(
        demo.sql(
            f"select year, sum(population) from catchment_population {where} group by 1"
        ).fetchall()
    )
    where += " and activity_type = 'emergency'"
    forecast = demo.sql(f"from demand_forecast {where}").df().set_index("year")
    growth = demo.sql(f"from demand_growth {where} and year = 2040").df().iloc[0]
    base, later = forecast.loc[2018, "adjusted"], forecast.loc[2040]
    assert growth["base"] == base
    assert growth["from_size"] == pytest.approx(base * (people[2040] / people[2018] - 1))
    assert growth["from_health"] == pytest.approx(later["adjusted"] - later["unadjusted"])
    assert growth["from_age_structure"] == pytest.approx(
        later["unadjusted"] - base * people[2040] / people[2018]
    )


def test_updated_has_demand_like_any_other_variant(demo):
    variants = demo.sql("select distinct variant from demand_forecast order by 1").fetchall()
    assert ("updated",) in variants
    assert variants == demo.sql("select variant from variants order by 1").fetchall()


def test_counts_that_are_added_together_need_the_same_bands(sandbox):
    sandbox.change(
        "insert into {raw_activity_counts} by name "
        "select * replace ('DEMOSHUT' as provider_code, age_to + 1 as age_to) "
        "from {raw_activity_counts} where provider_code = 'DEMO0001' and age_from = 0"
    )
    with pytest.raises(Exception, match=r"differ in their age bands.*DEMO0001"):
        sandbox.run(*RATES)
