"""Beds as admissions times stay, the central forecast, and trusts together."""

import csv
from math import sqrt

import duckdb
import numpy as np
import pytest

from support.builds import PROJECT
from support.hospitals import effect, forecast, set_practice
from support.sandbox import Sandbox

FEWER = ("emergency_admissions", None, None, 2027, None, -0.1)


def seed(name):
    return list(csv.DictReader((PROJECT / f"seeds/{name}.csv").read_text().splitlines()))


def emergency_part(box, provider="DEMO0001"):
    names = ("emergency_admissions", "emergency_stay", "beds_occupied")
    admissions, stay, beds = (forecast(box, name, provider=provider)[2040] for name in names)
    return admissions * stay / 365 / beds


@pytest.mark.parametrize("relative_stay", [1, 0.4])
def test_fewer_emergencies_save_their_admissions_and_their_beds(sandbox, relative_stay):
    set_practice(sandbox, (*FEWER, relative_stay))
    assert [effect(sandbox, "emergency_admissions", year) for year in (2026, 2027, 2040)] == (
        pytest.approx([1, 0.9, 0.9])
    )
    saved = 0.1 * forecast(sandbox, "emergency_admissions")[2040]
    expected = forecast(sandbox, "admissions")[2040] - saved
    assert forecast(sandbox, "admissions", "mine")[2040] == pytest.approx(expected)
    beds = 1 - 0.1 * relative_stay * emergency_part(sandbox)
    assert effect(sandbox, "beds_needed") == pytest.approx(beds)
    assert effect(sandbox, "episodes") < effect(sandbox, "day_cases") == 1
    assert sandbox.findings("admissions_times_stay_make_the_beds") == []


def test_stays_move_beds_and_no_admissions(sandbox):
    set_practice(sandbox, ("length_of_stay", -0.01, None, 2026, 2035))
    for measure in ("beds_needed", "bed_days", "emergency_stay", "planned_stay"):
        assert effect(sandbox, measure) == pytest.approx(0.99**10)
    assert effect(sandbox, "admissions") == 1
    set_practice(sandbox, ("planned_stay", None, None, 2030, None, -0.5))
    assert effect(sandbox, "beds_needed") == pytest.approx(0.5 + 0.5 * emergency_part(sandbox))


def test_a_change_is_reached_evenly_and_then_held(sandbox):
    set_practice(sandbox, ("day_cases", None, None, 2026, 2029, 0.2))
    found = [effect(sandbox, "day_cases", year) for year in range(2025, 2031)]
    assert found == pytest.approx([1, 1.05, 1.1, 1.15, 1.2, 1.2])
    assert effect(sandbox, "admissions") > effect(sandbox, "beds_needed") == 1


def test_a_rule_on_beds_is_still_the_whole_change_in_them(sandbox):
    set_practice(sandbox, FEWER, ("bed_days", -0.01, None, 2030, 2030))
    assert effect(sandbox, "beds_needed") == pytest.approx(0.99)
    [(warning,)] = sandbox.findings("every_rule_of_practice_does_something")
    assert "its rules on admissions and stays move no beds" in warning


def test_a_users_scenario_called_central_keeps_its_name(sandbox):
    ours = forecast(sandbox, "beds_needed", "central")
    set_practice(sandbox, ("bed_days", -0.5, None, 2030, 2030), name="central")
    assert forecast(sandbox, "beds_needed", "central (built in)") == pytest.approx(ours)
    halved = forecast(sandbox, "beds_needed")[2040] / 2
    assert forecast(sandbox, "beds_needed", "central")[2040] == pytest.approx(halved)


def test_central_is_halfway(sandbox):
    low, high, central = (
        forecast(sandbox, "admissions", name)[2040]
        for name in ("unchanged", "past_trend", "central")
    )
    assert central == pytest.approx(sqrt(low * high))
    beds = forecast(sandbox, "beds_needed", "central")
    assert beds[2040] == pytest.approx(sqrt(beds[2022] * forecast(sandbox, "beds_needed")[2040]))


@pytest.mark.parametrize("measure", ["beds_needed", "bed_days", "maternity_beds_needed"])
def test_a_variant_moves_central_as_much_as_it_moves_unchanged(planning, measure):
    [(variants, gap, most)] = planning.sql(f"""
        with effects as (
            select variant, practice, value / max(value) filter (where variant = 'updated')
                over (partition by practice) as effect
            from hospital_forecast
            where provider_code = 'RNQ' and year = 2040 and measure = '{measure}'
        )
        select count(*), max(abs(central.effect - unchanged.effect)), max(central.effect)
        from effects as central join effects as unchanged using (variant)
        where central.practice = 'central' and unchanged.practice = 'unchanged'
    """).fetchall()
    assert variants > 10
    assert most > 1.01
    assert gap < 1e-9


def test_bed_days_and_beds_have_one_past_trend(planning):
    trends = planning.sql(
        "select yearly_trend from hospital_record "
        "where method = 'past_trend' and measure in ('bed_days', 'beds_occupied')"
    ).fetchall()
    assert trends[0] == trends[1] < (0,)


def test_the_trend_and_the_backtest_have_the_forecasts_health(sandbox):
    query = (
        "select (select yearly_trend from hospital_record where (measure, method) = "
        "('beds_occupied', 'past_trend')), avg(error) from main_intermediate.int_hospital__errors "
        "where (measure, method) = ('beds_occupied', 'unchanged')"
    )
    [before], beds = sandbox.rows(query), forecast(sandbox, "beds_needed")[2040]
    worsening = "[weight * pow(1.01, year - 2020) for weight in weights]"
    sandbox.change(f"update {{int_hospital__weights}} set weights = {worsening}")
    steps = ("growth", "weights_ahead", "past_growth", "trends", "errors", "scores")
    sandbox.run(*(f"int_hospital__{step}" for step in steps))
    assert forecast(sandbox, "beds_needed")[2040] > beds
    assert all(a < b for a, b in zip(sandbox.rows(query)[0], before, strict=True))


def test_ketterings_beds_follow_its_emergencies_and_england_needs_no_rates(
    planning_warehouse, tmp_path
):
    box = Sandbox(planning_warehouse, tmp_path)
    set_practice(box, FEWER)
    assert 0.9 <= effect(box, "beds_needed", provider="RNQ") <= 0.93
    england = (
        "select value from area_hospital_forecast where (variant, practice, area_code, measure, "
        "year) = ('updated', 'unchanged', 'E92000001', 'beds_needed', 2040)"
    )
    with_rates = box.value(england)
    box.change("delete from {int_health__rates} where activity_type like 'apc%'")
    box.run(
        *(f"int_hospital__{step}" for step in ("england", "weights", "mixes", "drivers")),
        *(f"int_hospital__{step}" for step in ("lead_ins", "growth", "area_sums")),
    )
    assert box.value(england) == pytest.approx(with_rates, rel=0.015)
    assert box.value(england) != with_rates
    box.connection.close()


def test_real_ranges_of_beds_hold_at_every_size(planning):
    held = dict(
        planning.sql(
            "select size, weighted_avg(coverage, ranges) from hospital_accuracy_by_size "
            "where (measure, method) = ('beds_occupied', 'central') group by size"
        ).fetchall()
    )
    for size in ("small_trust", "middle_trust", "large_trust", "icb"):
        assert 0.85 <= held[size] <= 0.95, size
    [(half_width,)] = planning.sql(
        "select median(ln(interval_upper / value)) from outlook "
        "where (place_type, measure, year) = ('provider', 'beds_needed', 2040)"
    ).fetchall()
    assert half_width <= 0.32


def test_real_central_beats_no_change_beyond_six_years(planning):
    ratios = planning.sql(
        "select weighted_avg(mape, forecasts) / weighted_avg(no_change_mape, forecasts) "
        "from hospital_accuracy where (measure, method) = ('beds_occupied', 'central') "
        "group by horizon_years > 6 order by horizon_years > 6"
    ).fetchall()
    assert ratios[0][0] <= 1.02
    assert ratios[1][0] < 1


def test_the_seed_of_stays_is_what_the_rates_give(shared_data):
    stay = (
        "round(sum(rate) filter (activity_type = 'apc_{0}_bds') "
        "/ sum(rate) filter (activity_type = 'apc_{0}_n'), 2)"
    )
    found = duckdb.sql(
        f"select avg(age), {stay.format('emer')}, {stay.format('ordelec')} "
        f"from '{shared_data}/recent/health/activity_rates.csv' "
        "group by greatest(age // 5, 4) order by 1"
    ).fetchall()
    assert [tuple(map(float, row.values())) for row in seed("hospital_stays")] == found


def test_the_seed_of_swings_is_what_englands_years_give(shared_data):
    years = duckdb.sql(
        """
        select
            partyear // 100 as year, sum(fae) as admissions, sum(fce) as episodes,
            sum(emergency) as emergency_admissions, sum(fce_day_cases) as day_cases,
            admissions - emergency_admissions - day_cases as planned_admissions
        from read_csv($1) group by 1 having year not in (2020, 2021)
        """,
        params=[str(shared_data / "reported/health/HES_M13_OPEN_DATA_AGE_GROUPS.csv")],
    ).df()
    for row in seed("hospital_swings"):
        _, [squares], *_ = np.polyfit(years["year"], np.log(years[row["measure"]]), 1, full=True)
        assert float(row["swing"]) == round(sqrt(2 * squares / (len(years) - 2)), 3)
        assert int(row["known_by"]) == years["year"].max()
