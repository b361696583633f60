"""Every dbt data test passes on the demo, and fails on data that breaks it."""

import pytest
import yaml

from support.builds import PROJECT

FIRST_DISTRICT = "(select min(area_code) from areas where area_level = 'district')"
LOCAL = f"'updated' as variant, {FIRST_DISTRICT} as area_code, 2030 as year"
CELL = "sex = 'male' and age = 40 and year = 2020"


def in_series(series, assignment):
    return f"update {{migration_components}} set {assignment} where series = '{series}' and {CELL}"


def in_base(value, cells="true", rows="true"):
    return (
        "update {int_projection__district_base} set people = "
        f"[if({cells}, {value.replace('people', 'n')}, n) for n, nth in people] where {rows}"
    )


BREAKAGES = [
    ("every_place_balances", "delete from {int_components__deaths} where year = 2030"),
    ("every_place_balances", "update {int_components__past} set start_population = population"),
    (
        "a_local_scenario_has_the_migration_of_its_run",
        f"insert into {{int_local__changes}} by name select {LOCAL};"
        f"insert into {{int_local__runs}} by name select {LOCAL}, 1 as net_migration",
    ),
    (
        "no_local_scenario_runs_out_of_people",
        f"insert into {{int_local__runs}} by name select {LOCAL}, 1 as unmet_emigration",
    ),
    ("split_keeps_each_90_plus_total", in_base("people + 0.01", "nth = 96")),
    ("split_keeps_each_90_plus_total", "delete from {int_projection__district_base}"),
    *(
        ("every_place_has_a_complete_grid", breakage)
        for breakage in (
            f"delete from {{int_projection__district_base}} where area_code = {FIRST_DISTRICT}",
            "delete from {int_places__sums} where place_code = 'PATCH'",
            "delete from {int_places__sums} where component = 'births' and year = 2043",
            "update {int_places__sums} set people = people[:-2]",
            *(in_base(cell, "nth = 7") for cell in ("null", "-1", "'nan'::double")),
        )
    ),
    *(
        ("every_variant_has_its_multipliers", breakage)
        for breakage in (
            "delete from {int_projection__multipliers} where variant = 'high_fertility'",
            "update {int_projection__multipliers} set multipliers = [2] || multipliers[2:]",
        )
    ),
    (
        "housing_has_all_that_it_needs",
        f"delete from {{int_housing__stock}} where area_code = {FIRST_DISTRICT}",
    ),
    (
        "small_areas_fill_their_districts",
        f"delete from {{int_projection__district_base}} where area_code = {FIRST_DISTRICT}",
    ),
    (
        "small_areas_fill_their_districts",
        "update {int_geography__small_areas} set is_listed = false;"
        "delete from {int_small_areas__estimates} where area_code = 'E05900002'",
    ),
    (
        "small_areas_shares_sum_to_one",
        "delete from {int_small_areas__estimates} where area_code = 'E01900024'",
    ),
    (
        "small_areas_sum_to_their_district",
        "delete from {int_small_areas__plans} where area_code = 'E05900003'",
    ),
    ("every_measure_has_its_weights", "delete from {int_measures__weights} where year = 2030"),
    (
        "districts_sum_to_the_national_projection",
        f"delete from {{int_projection__district_base}} where area_code = {FIRST_DISTRICT}",
    ),
    ("placing_activity_keeps_its_total", "delete from {int_catchment__placed} where age_from = 3"),
    (
        "population_estimates_is_a_complete_grid",
        "delete from {population_estimates} where age = 90",
    ),
    (
        "one_edition_of_the_estimates_runs_latest",
        "insert into {raw_estimates} select * replace ('b.csv' as source, 2 as population) "
        "from {raw_estimates}; insert into {int_estimates__editions} "
        "select * replace ('b.csv' as source, false as is_used) from {int_estimates__editions}",
    ),
    (
        "the_survey_has_its_own_counts",
        "insert into {int_survey__national_counts} by name select ['W92000004'] as country_codes",
    ),
    ("updated_keeps_the_estimates", in_base("1", "nth = 142", "year = 2020")),
    ("updated_districts_sum_to_their_control", in_base("people + 1", rows="year = 2043")),
    ("no_district_jumps_at_the_join", in_base("people * 1.1", rows="year > 2022")),
    ("updated_has_all_that_it_needs", "update {int_updated__forecast} set is_controlled = false"),
    ("updated_has_all_that_it_needs", "update {int_updated__nations} set jump_off = 2021"),
    (
        "every_place_is_in_every_variant",
        f"delete from {{int_projection__extents}} where area_code = {FIRST_DISTRICT}",
    ),
    ("a_districts_shares_in_a_level_sum_to_one", "delete from {area_members} where share < 0.5"),
    (
        "each_full_level_sums_to_its_country",
        "update {int_places__sums} set people = [1] || people[2:] where place_code = 'E54900001'",
    ),
    (
        "every_place_is_in_every_variant",
        "update {int_area__shares} set area_code = 'S12000033' where is_users",
    ),
    *(
        ("lookups_place_every_district_and_lsoa", breakage)
        for breakage in (
            "delete from {raw_lsoa_populations} where lsoa_code = 'E01900001'",
            "delete from {raw_lsoas} where lsoa_code = 'E01900001'",
            "delete from {raw_icbs} where icb_code = 'E54900001'",
            "delete from {int_area__shares} where place_code = 'E92000001'",
            "delete from {int_geography__members} where place_code = 'E54900001'",
        )
    ),
    ("no_provider_has_closed", "update {providers} set closed_on = '2020-04-01'"),
    (
        "no_provider_has_closed",
        "insert into {int_provider__successors} values ('DEMO0001', ['A', 'B'], null, null)",
    ),
    (
        "intervals_never_narrow",
        "update {int_intervals__widths} set half_width = 0 where year = 2030",
    ),
    ("ranges_are_a_complete_grid", "delete from {int_intervals__widths} where measure = '85+'"),
    (
        "ranges_are_a_complete_grid",
        "delete from {int_intervals__widths} where place_code = 'PATCH'",
    ),
    (
        "history_is_long_enough_for_intervals",
        "delete from {int_intervals__widths} where place_code like 'W%'",
    ),
    ("every_provider_has_a_current_icb", "update {int_catchment__providers} set icb_code = null"),
    (
        "mergers_can_be_followed",
        "update {raw_activity} set provider_code = 'DEMOSHUT' where provider_code = 'DEMO0002';"
        "update {raw_activity} set activity = activity / 1e9",
    ),
    (
        "merged_trusts_have_counts_for_one_year",
        "update {int_health__counts} set reported_by = sex, whole_year = null",
    ),
    (
        "following_mergers_keeps_every_figure",
        "delete from {int_hospital__periods} where year = 2015",
    ),
    ("every_trust_has_a_sound_forecast", "delete from {raw_beds} where quarter = 2"),
    ("no_place_has_a_doubt", "insert into {doubts} by name select 'a' place_type, 'A' place_code"),
    (
        "every_rule_of_practice_does_something",
        "delete from {int_hospital__reach}",
    ),
    (
        "admissions_times_stay_make_the_beds",
        "update {int_hospital__account} set base = base * 1.001 where measure = 'planned_stay'",
    ),
    (
        "a_pupil_forecast_starts_at_its_roll",
        "update {int_pupils__variants} set pupils = pupils + 1",
    ),
    *(
        ("pupils_are_finite_and_sum_to_england", breakage)
        for breakage in (
            "delete from {int_pupils__variants} where area_code = 'E06900001'",
            "update {int_pupils__variants} set pupils = 'nan' where area_code like 'E12%'",
        )
    ),
    ("every_roll_has_a_forecast", "update {raw_rolls} set area_code = 'TYPO' where year = 2015"),
    ("every_roll_has_a_forecast", "delete from {int_pupils__variants}"),
    ("an_area_is_the_sum_of_its_trusts", "update {int_hospital__area_sums} set value = value + 1"),
    (
        "every_trust_has_a_sound_forecast",
        "update {int_hospital__bases} set base_year = 1999; delete from {int_hospital__growth}",
    ),
    ("every_trust_has_a_sound_forecast", "update {hospital_history} set provider_code = 'X'"),
    ("shares_sum_to_one", "update {catchment_shares} set share = share * 0.9999"),
    (
        "district_share_catchments_sum_to_their_districts",
        "update {catchment_shares} set method = 'district_share'",
    ),
    (
        "activity_is_inside_the_projection",
        "update {int_catchment__placed} set area_code = 'W06000015' where age_from = 3",
    ),
    (
        "every_provider_has_a_usual_catchment",
        "update {int_catchment__provider_shares} set meets_threshold = false",
    ),
    (
        "every_provider_has_a_usual_catchment",
        "delete from {catchment_shares} where provider_code = 'DEMO0002'",
    ),
    (
        "every_district_is_shared_out",
        "update {catchment_shares} set method = 'district_share';"
        f"delete from {{catchment_shares}} where area_code = {FIRST_DISTRICT}",
    ),
    (
        "every_age_has_activity",
        "update {catchment_shares} set method = 'district_share';"
        "delete from {int_catchment__activity} where age_to > 85",
    ),
    ("base_year_is_unadjusted", "update {health_status_age} set p50 = p50 - 0.1"),
    (
        "every_variant_has_a_life_table",
        "delete from {int_health__shifted_ages} where life_table_variant = 'lle'",
    ),
    ("rates_give_back_every_bands_count", "update {activity_rates} set rate = rate * 1.00001"),
    ("rates_give_back_every_bands_count", "delete from {activity_rates} where age < 5"),
    ("spreading_keeps_every_count", "delete from {int_health__bands} where age_from = 90"),
    ("every_count_has_a_catchment", "update {int_health__counts} set is_placed = false"),
    ("demand_is_people_times_rates", "delete from {int_measures__weights} where year = 2043"),
    (
        "migration_components_is_a_complete_grid",
        "delete from {migration_components} where series = 'abpe_split'",
    ),
    ("net_flows_meet_their_targets", in_series("upc_by_type", "internal_net = internal_net + 1")),
    ("net_flows_meet_their_targets", in_series("upc_international", "unattrib = 1")),
    ("splits_meet_their_totals", in_series("upc_by_type", "internal_in = internal_in + 0.01")),
    ("splits_meet_their_totals", in_series("abpe_split", "international_out = null")),
    ("fitted_in_less_out_is_net", in_series("abpe_split", "internal_net = internal_net + 1")),
    ("fitting_leaves_the_population_untouched", in_series("upc_by_type", "population = 1")),
    ("upc_series_balance_as_published", in_series("upc_international", "deaths = deaths + 1")),
    ("published_components_balance", in_series("published", "deaths = deaths + 1")),
    ("published_components_balance", f"update {{raw_mye}} set internal_in = 9999 where {CELL}"),
    ("confidence_rules_match_cells", "delete from {int_migration__confidence} where rule_row = 2"),
    ("migration_districts_are_in_the_lookups", "update {raw_mye} set area_code = 'E07999999'"),
    ("every_cohort_balances", f"update {{national_projection}} set deaths = 0 where {CELL}"),
    ("every_year_balances", "update {national_summary} set births = births + 1"),
    (
        "national_projection_is_a_complete_grid",
        "delete from {national_projection} where scenario = 'fertility_down_20'",
    ),
    ("no_rate_or_flow_was_bounded", "update {mortality_forecast} set is_bounded = year > 2090"),
    ("no_rate_or_flow_was_bounded", "update {national_projection} set unmet_emigration = 1"),
    ("no_rate_or_flow_was_bounded", "update {national_projection} set is_qx_bounded = true"),
    ("weights_sum_to_the_counts", "update {starting_population} set weight = weight * 1.00001"),
    ("weights_sum_to_the_counts", "delete from {replenishing_population} where year = 2070"),
    (
        "weights_sum_to_each_groups_target",
        "update {replenishing_population} set weight = weight + 1 where ethnicity = 'White'",
    ),
    ("relative_weights_are_kept", "update {starting_population} set weight = weight + 1"),
    (
        "entrant_ids_follow_from_year_and_person",
        "update {replenishing_population} set entrant_id = uuid()",
    ),
    (
        "counts_reach_the_oldest_respondents",
        "delete from {int_survey__totals} where age > 64;"
        "update {int_survey__totals} set top_age = 64",
    ),
    ("every_count_has_respondents", "update {weight_diagnostics} set achieved = 0 where age = 50"),
    (
        "actual_dates_return_the_actual_births",
        "update {births_nowcast} set annual_births = annual_births + 1 "
        "where area_code = 'E92000001'",
    ),
    ("no_month_with_counts_is_missing", "delete from {births_nowcast} where date = '2023-03-01'"),
    ("predictions_have_intervals", "update {births_nowcast} set interval_upper = null"),
    (
        "pooled_districts_sum_to_higher_areas",
        f"update {{births_nowcast}} set annual_births = 1 where area_code = {FIRST_DISTRICT}",
    ),
    (
        "higher_areas_have_all_their_districts",
        f"update {{int_births__members}} set has_data = district_code <> {FIRST_DISTRICT}",
    ),
    ("births_needed_no_fallback", "update {births_nowcast} set fallback = 'count_filled'"),
]


def generic_breakages():
    for path in sorted((PROJECT / "models").rglob("*.yml")):
        for model in yaml.safe_load(path.read_text()).get("models", []):
            table = f"{{{model['name']}}}"
            for [(kind, test)] in (entry.items() for entry in model.get("data_tests", [])):
                arguments = test["arguments"]
                first, last = arguments["columns"][0], arguments["columns"][-1]
                if kind == "unique_key":
                    yield test["name"], f"insert into {table} from {table} limit 1"
                elif kind == "in_order":
                    yield test["name"], f"update {table} set {first} = {last} + 1"
                else:
                    yield test["name"], f"update {table} set {last} = 'nan'"
                    if "minimum" in arguments:
                        yield test["name"], f"update {table} set {first} = -1"
                    if "maximum" in arguments:
                        yield test["name"], f"update {table} set {first} = 1.01"


# A fault in a model's own SQL, as: test, model, what is right, what is wrong.
FAULTS = [
    ("ranges_surround_their_forecast", "int_intervals__ranges", "+ pow(health_above, 2)", "* 0"),
    ("ranges_surround_their_forecast", "int_intervals__ranges", "adjusted as v", "unadjusted as v"),
    (
        "ranges_hold_their_places_past_errors",
        "int_intervals__widths",
        ")) as local_w",
        ")) / 9 as local_w",
    ),
    (
        "a_published_band_has_its_own_range",
        "int_intervals__bands",
        "own.error /",
        "2 * own.error /",
    ),
    ("housing_led_sums_to_updated", "int_places__housing_led", "factors[nth]", "factors[1]"),
    ("a_plans_homes_are_filled", "int_places__plans", "factors[nth]", "factors[1]"),
    (
        "the_principal_projection_has_the_published_households",
        "int_projection__district_base",
        "+ change_to_come",
        "- change_to_come",
    ),
    ("demand_is_people_times_rates", "int_measures__weights", "+ slopes[", "- slopes["),
    ("demand_is_people_times_rates", "int_measures__national_totals", "(life_table_variant, ", "("),
    ("growth_sums_to_adjusted_demand", "demand_growth", "totals.population /", "2 /"),
    ("the_start_year_returns_a_providers_counts", "activity_rates", "then rate", "then slope"),
    ("the_start_year_returns_a_providers_counts", "int_measures__own_totals", "count /", "1 /"),
    (
        "a_forecast_follows_its_history_and_practice",
        "int_hospital__account",
        "growth.* exclude (emergency_part)",
        "growth.* exclude (emergency_part) replace (growth.base + 1 as base)",
    ),
    (
        "a_forecast_follows_its_history_and_practice",
        "int_hospital__practice",
        "product(steps.whole_step)",
        "product(2 - steps.whole_step)",
    ),
    ("the_bridge_sums_to_beds_needed", "bed_bridge", "value - with_health", "value - with_ageing"),
]
CASES = [*BREAKAGES, *generic_breakages()]


@pytest.mark.parametrize(("test", "breakage"), CASES, ids=[test for test, _ in CASES])
def test_fails_on_broken_data(sandbox, test, breakage):
    assert sandbox.findings(test) == []
    sandbox.change(breakage)
    assert sandbox.findings(test)


@pytest.mark.parametrize(("test", "model", "right", "wrong"), FAULTS)
def test_fails_on_a_broken_model(sandbox, test, model, right, wrong):
    assert sandbox.findings(test) == []
    sandbox.break_model(model, right, wrong)
    assert sandbox.findings(test)


def test_every_data_test_has_a_breakage(sandbox):
    tests = {node["name"] for node in sandbox.nodes.values() if node["resource_type"] == "test"}
    assert tests == {test for test, *_ in CASES + FAULTS}
