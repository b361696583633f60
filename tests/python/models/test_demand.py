"""Rates from counts, and the demand that follows from them."""

import numpy as np
import pytest

from support.sandbox import Sandbox
from ukdemog.readers import READERS, InputFolder
from ukdemog.steps.demand import project_demand
from ukdemog.steps.people import people_by_variant

SOURCE = "select distinct population_source from activity_rates where activity_type = 'FAE'"


def test_every_trust_has_demand_from_the_real_counts(real_warehouse, shared_data, tmp_path):
    box = Sandbox(real_warehouse, tmp_path)
    for name in ("activity_counts", "activity_rates"):
        box.connection.register("found", READERS[name].read(InputFolder(shared_data / "recent")))
        box.change(f"insert into {{raw_{name}}} by name from found")
    box.rebuild("demand_forecast", "activity_rates")
    assert box.rows(
        "select count(distinct provider_code), count(*) from demand_forecast "
        "where adjusted > 0 and variant = 'principal_proj'"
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
    for component, source in (("estimates", "baseline"), ("population", "npp")):
        sandbox.change(
            "delete from {int_projection__district_base} "
            f"where {one_district} and component = '{component}'"
        )
        sandbox.run("int_health__exposure")
        sandbox.run("int_health__curves", "int_health__rates", "activity_rates")
        assert sandbox.rows(SOURCE) == [(source,)]


def test_own_counts_replace_national_rates_and_make_demand_a_count(sandbox):
    sandbox.change(
        "update {raw_activity_counts} set activity_type = 'inpatient', provider_code = 'demo0002' "
        "where provider_code is not null;"
        "insert into {raw_activity_counts} select * replace (2017 as year, 9 * count as count) "
        "from {raw_activity_counts}"
    )
    sandbox.rebuild("demand_forecast")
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
        "insert into {raw_successors} (old_code, new_code, is_users) "
        "values ('OLD', 'DEMO0001', true);"
        "insert into {raw_activity_counts} select * replace ('old' as provider_code) "
        "from {raw_activity_counts} where provider_code = 'DEMO0001'"
    )
    sandbox.rebuild("int_health__bands")
    assert sandbox.value(total) == pytest.approx(2 * before)


def test_only_wholly_english_places_have_demand(demo):
    assert demo.sql("select distinct area_code[1] from district_demand").fetchall() == [("E",)]
    assert demo.sql("from area_population where area_code = 'W92000004' limit 1").fetchall()
    assert demo.sql("from area_demand where area_code = 'W92000004'").fetchall() == []


def test_every_variant_returns_a_providers_count_in_its_year(sandbox):
    sandbox.change("update {raw_activity_counts} set year = 2030")
    sandbox.rebuild("demand_forecast", "activity_rates")
    assert sandbox.findings("the_start_year_returns_a_providers_counts") == []


def test_a_welsh_hospital_has_no_demand_at_english_rates(sandbox):
    sandbox.change(
        "delete from {raw_snpp};"
        "insert into {raw_activity} select * replace ('WELSH' as provider_code, 'W06900007' as "
        "area_code) from {raw_activity} where provider_code = 'DEMO0002' and area_code = "
        "(select min(area_code) from {raw_activity} where provider_code = 'DEMO0002');"
        "delete from {raw_activity_counts}"
    )
    sandbox.rebuild("demand_forecast")
    providers = "select distinct provider_code from {} where variant = 'updated'"
    served = set(sandbox.rows(providers.format("catchment_population")))
    assert served - set(sandbox.rows(providers.format("demand_forecast"))) == {("WELSH",)}


def test_a_type_may_have_the_name_of_a_band(sandbox):
    sandbox.change(
        "update {raw_activity_counts} set activity_type = 'all' where provider_code > ''"
    )
    sandbox.rebuild("place_totals", "measures")
    assert sandbox.rows("select measure, kind from measures where measure like 'all%'") == [
        ("all", "people"),
        ("all (activity)", "activity"),
    ]
    assert sandbox.rows("from demand_forecast where activity_type = 'all' limit 1")


@pytest.mark.parametrize(
    ("mart", "place_type", "code"),
    [
        ("district_demand", "district", "area_code"),
        ("area_demand", "area", "area_code"),
        ("demand_forecast", "provider", "provider_code"),
    ],
)
def test_the_sql_agrees_with_the_library(demo, mart, place_type, code):
    def cells(model, values):
        return (
            f"select *, component as measure, {values}[age + if(sex = 'male', 102, 1)] as value "
            f"from main_intermediate.{model}, unnest(['female', 'male']) as sexes (sex), "
            "range(101) as ages (age) where component = 'population' and country_code like 'E%'"
        )

    base = demo.sql(cells("int_places__people", "people")).filter(f"place_type = '{place_type}'")
    # The library knows only the variants that are multipliers.
    scaled = "variant not in ('housing_led', 'new_town')"
    multipliers = demo.sql(cells("int_projection__multipliers", "multipliers")).filter(scaled)
    curves = demo.table("main_intermediate.int_health__curves")
    expected = project_demand(
        people_by_variant(
            base.filter("nations = 1").project("* exclude (people), value as people"),
            multipliers.project("* exclude (multipliers), value as multiplier"),
            "place_code",
        ),
        demo.table("variants").to_arrow_table(),
        curves.to_arrow_table(),
        demo.table("main_intermediate.int_health__shifted_ages").to_arrow_table(),
    ).to_pandas()
    key = ["variant", "place_code", "activity_type", "year"]
    ours = demo.sql(f"select *, {code} as place_code from {mart} where {scaled}").df()
    both = expected.astype(dict.fromkeys(key[:3], str)).merge(ours, on=key, how="outer")
    assert len(both) == len(ours) > 0
    for name in ("unadjusted", "adjusted", "adjusted_low", "adjusted_high"):
        np.testing.assert_allclose(both[f"{name}_y"], both[f"{name}_x"], rtol=1e-9)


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
        sandbox.rebuild("activity_rates")


@pytest.mark.parametrize(
    ("counts", "merged_on", "year", "total", "warning"),
    [
        ("DEMO0001 2018 2000, DEMOSHUT 2019 10", None, 2019, 2010, "each one's own latest"),
        ("DEMO0001 2018 2000, DEMOSHUT 2019 10", "2017-04-01", 2019, 2010, "own latest"),
        ("DEMO0001 2018 90, DEMOSHUT 2018 10, DEMO0001 2019 95", None, 2018, 100, "Used 2018"),
        ("DEMO0001 2018 90, DEMOSHUT 2018 10, DEMO0001 2019 95", "2020-04-01", 2018, 100, "Used"),
        ("DEMO0001 2018 90, DEMOSHUT 2018 10, DEMO0001 2019 105", "2019-04-01", 2019, 105, None),
    ],
)
def test_merged_trusts_lose_no_counts(sandbox, counts, merged_on, year, total, warning):
    rows = [tuple(row.split()) for row in counts.split(", ")]
    sandbox.change(
        f"update {{raw_successors}} set merged_on = {repr(merged_on) if merged_on else 'null'};"
        "insert into {raw_activity_counts} (provider_code, year, count, activity_type) values "
        + ", ".join(str((*row, "scans")) for row in rows)
    )
    sandbox.rebuild("int_health__bands")
    assert sandbox.rows(
        "select year, count from main_intermediate.int_health__bands where activity_type = 'scans'"
    ) == [(year, total)]
    found = sandbox.findings("merged_trusts_have_counts_for_one_year")
    assert [warning in message for (message,) in found] == [True] * bool(warning)


def test_a_gap_in_one_providers_ages_is_not_hidden_by_another(tmp_path):
    (tmp_path / "health").mkdir()
    (tmp_path / "health" / "activity_counts.csv").write_text(
        "activity_type,provider_code,year,age,count\n"
        "beds,RAA,2018,0-64,1\nbeds,RAA,2018,65+,1\nbeds,RAA,2019,0-64,1\nbeds,RBB,2018,0-64,1\n"
    )
    READERS["activity_counts"].read(folder := InputFolder(tmp_path))
    [(_, warning)] = folder.notes
    assert "'beds' (65-100) of RAA in 2019, 'beds' (65-100) of RBB in 2018." in warning
