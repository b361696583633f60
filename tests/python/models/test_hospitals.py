"""Admissions and beds: their history through mergers, their forecast, and its record."""

import csv
from functools import partial

import duckdb
import pytest

from support.builds import PROJECT
from support.hospitals import UPDATED, effect, forecast, set_practice

FORECAST = ("hospital_forecast", "hospital_history", "hospital_bases", "hospital_record")


def years(box, measure, provider="DEMO0001"):
    query = f"from hospital_history where provider_code = '{provider}' and measure = '{measure}'"
    return dict(box.rows(f"select year, value {query}"))


@pytest.mark.parametrize(
    ("missing", "merged_on", "lost"),
    [
        ("provider_code = 'DEMO0001' and year = 2019 and quarter = 3", None, {2019}),
        ("provider_code = 'DEMOSHUT' and year = 2014 and quarter = 1", None, {2014}),
        ("provider_code = 'DEMOSHUT' and year = 2012", None, {2012}),
        ("provider_code = 'DEMO0001' and year = 2014", None, {2014}),
        ("provider_code = 'DEMOSHUT' and year > 2014", "2017-04-01", {2015, 2016}),
        ("provider_code = 'DEMOSHUT' and year > 2014", None, {2015, 2016}),
    ],
)
def test_a_missing_quarter_or_predecessor_is_no_fall(sandbox, missing, merged_on, lost):
    whole = years(sandbox, "beds_open")
    sandbox.change(
        f"delete from {{raw_beds}} where {missing};"
        f"update {{raw_successors}} set merged_on = {repr(merged_on) if merged_on else 'null'}"
    )
    sandbox.rebuild("hospital_history")
    assert set(whole) == set(range(2012, 2023))
    assert years(sandbox, "beds_open") == pytest.approx({y: whole[y] for y in whole.keys() - lost})


def test_a_practice_compounds_on_beds_and_on_any_type_of_activity(sandbox):
    set_practice(
        sandbox,
        ("bed_days", -0.01, None, 2026, 2035),
        ("beds_needed", -0.02, "DEMO0002", 2035, 2035),
        ("Outpatient", 0.025, None, None, None),
    )

    factor = partial(effect, sandbox)
    for measure in ("bed_days", "beds_occupied", "beds_needed"):
        assert factor(measure, 2025) == 1
        assert [factor(measure, year) for year in (2035, 2040)] == pytest.approx([0.99**10] * 2)
    assert factor("beds_needed", 2040, "DEMO0002") == pytest.approx(0.99**9 * 0.98)
    assert factor("admissions", 2040) == factor("maternity_beds_needed", 2040) == 1
    assert factor("outpatient", 2028) == pytest.approx(1.025**10)


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ([("bedz", -0.01, None, None, None)], "practice.csv, row 2: there is no measure 'bedz'"),
        ([("admissions", 0.01, "RZZ", None, None)], "row 2: catchments/ has no provider RZZ"),
        (
            [("bed_days", -0.01, None, None, 2030), ("beds_needed", -0.02, None, 2030, None)],
            "rows 2 and 3: both set bed_days",
        ),
    ],
)
def test_a_rule_that_cannot_be_followed_is_refused(sandbox, rules, message):
    with pytest.raises(duckdb.InvalidInputException, match=message):
        set_practice(sandbox, *rules)


@pytest.mark.parametrize(
    ("name", "measure"), [("FAE", "admissions"), ("Emergency", "emergency_admissions")]
)
def test_a_rule_under_the_publishers_name_reaches_the_hospital_measure(sandbox, name, measure):
    set_practice(sandbox, (name, -0.1, None, 2030, 2030))
    expected = 0.9 * forecast(sandbox, measure)[2040]
    assert forecast(sandbox, measure, "mine")[2040] == pytest.approx(expected)


@pytest.mark.parametrize("years", [(2015, 2020), (2050, None)])
def test_a_rule_outside_the_forecast_is_warned_of(sandbox, years):
    set_practice(sandbox, ("bed_days", -0.01, None, *years), ("admissions", 0.01, None, None, None))
    sandbox.rebuild("hospital_practices")
    [(warning,)] = sandbox.findings("every_rule_of_practice_does_something")
    assert "row 2: this rule changes nothing" in warning


def test_growth_is_that_of_demand_and_maternitys_that_of_births(sandbox):
    def growth(figures):
        return figures[2040] / figures[2022]

    totals = "select year, adjusted from main_intermediate.int_measures__totals "
    totals += "where variant = 'updated' and place_type = 'served' "
    totals += "and place_code = 'DEMO0002' and measure = '{}'"
    for measure, driver in (("admissions", "FAE"), ("maternity_beds_needed", "births")):
        expected = growth(dict(sandbox.rows(totals.format(driver))))
        assert growth(forecast(sandbox, measure, provider="DEMO0002")) == pytest.approx(expected)
    occupied = years(sandbox, "beds_occupied")[2022]
    assert forecast(sandbox, "beds_needed")[2022] == pytest.approx(occupied / 0.92)


def test_a_trusts_own_bed_days_win_and_give_beds(sandbox):
    sandbox.change(
        "update {raw_activity_counts} set activity_type = 'Bed days', year = 2022 "
        "where provider_code is not null"
    )
    sandbox.rebuild(*FORECAST)
    days = sandbox.value(
        "select sum(count) from main_raw.raw_activity_counts where activity_type = 'Bed days'"
    )
    assert forecast(sandbox, "bed_days")[2022] == pytest.approx(days)
    assert forecast(sandbox, "beds_needed")[2022] == pytest.approx(days / 365 / 0.92)


def test_obstetrics_follows_births_and_keeps_its_released_figures(sandbox):
    released = "select sum(adjusted) from demand_forecast where activity_type = '{}'"
    before = [sandbox.value(released.format(name)) for name in ("FAE", "day cases")]
    sandbox.change(
        "update {raw_activity_counts} set activity_type = if(activity_type = 'FAE', 'Obstetrics', "
        "'Maternity')"
    )
    sandbox.rebuild("place_totals")
    after = [sandbox.value(released.format(name)) for name in ("Obstetrics", "Maternity")]
    assert after == pytest.approx(before)
    for measure in ("Obstetrics", "Maternity"):
        [(least, most)] = sandbox.rows(
            "select min(own.value / births.value), max(own.value / births.value) "
            "from place_totals as own inner join place_totals as births "
            f"using (variant, place_code, year) where own.measure = '{measure}' "
            "and births.measure = 'births' and place_code = 'DEMO0001' and variant = 'updated'"
        )
        assert least == pytest.approx(most)


def test_figures_from_before_the_projection_are_carried_by_the_estimates(sandbox):
    sandbox.change("delete from {raw_admissions} where year > 2016")
    sandbox.rebuild(*FORECAST)
    figures = forecast(sandbox, "admissions")
    assert set(figures) == set(range(2016, 2044))
    assert figures[2016] == pytest.approx(years(sandbox, "admissions")[2016])
    assert figures[2018] == pytest.approx(figures[2016], rel=0.1)
    assert figures[2018] != figures[2016]


def test_one_year_of_figures_takes_the_published_trend_and_range(sandbox):
    sandbox.change(
        "delete from {raw_admissions} where year < 2022; delete from {raw_beds} where year < 2022"
    )
    sandbox.rebuild(*FORECAST)
    assert sandbox.rows("select distinct source from hospital_record") == [("published history",)]
    assert sandbox.rows(
        f"select practice, interval_lower < value and value < interval_upper "
        f"{UPDATED.format('DEMO0001')} and measure = 'beds_needed' and year = 2030 order by value"
    )[-1] == ("unchanged", True)
    assert forecast(sandbox, "beds_needed", "past_trend") != forecast(sandbox, "beds_needed")


def test_the_backtest_sees_no_later_figures(sandbox):
    known = (
        "select (select sum(spread) from main_intermediate.int_hospital__spreads where known_by "
        "{0}), (select sum(yearly_trend) from main_intermediate.int_hospital__trends where "
        "known_by {0})"
    )
    early, late = (sandbox.rows(known.format(when))[0] for when in ("<= 2019", "> 2019"))
    sandbox.change("update {raw_beds} set beds_occupied = 2 * beds_occupied where year > 2019")
    sandbox.rebuild("int_hospital__spreads")
    assert None not in early
    assert sandbox.rows(known.format("<= 2019"))[0] == pytest.approx(early)
    assert all(a > b for a, b in zip(sandbox.rows(known.format("> 2019"))[0], late, strict=True))


def test_every_open_trust_starts_at_its_real_figures(planning):
    assert planning.execute(
        "select measure, round(value) from hospital_history where provider_code = 'RTD' and "
        "(measure, year) in (('admissions', 2019), ('beds_occupied', 2024)) order by all"
    ).fetchall() == [("admissions", 235305), ("beds_occupied", 1254)]
    assert planning.execute(
        """
        select count(distinct provider_code), count(*) - count(forecast.value),
            max(abs(forecast.value - history.value))
        from (
            from hospital_history
            where measure not like '%open' and coalesce(caveat, '') not like '%passed over%'
            qualify year = max(year) over (partition by provider_code, measure)
        ) as history
        semi join (from providers where has_activity and closed_on is null) using (provider_code)
        left join (from hospital_forecast where variant = 'updated') as forecast
            using (provider_code, measure, year)
        """
    ).fetchall() == [(134, 0, 0)]


def test_a_childrens_hospital_does_not_grow_with_the_old(planning):
    beds = f"select value {UPDATED.format('RBS')} and measure = 'beds_needed' "
    beds += "and practice = 'unchanged' and year in (2024, 2043) order by year"
    [(now,), (later,)] = planning.execute(beds).fetchall()
    assert later < 1.1 * now


def test_real_ranges_hold_nine_in_ten(planning):
    held = planning.execute(
        "select sum(coverage * ranges) / sum(ranges) from hospital_accuracy where measure in "
        "('admissions', 'beds_occupied') and method <> 'no_change' group by measure, method"
    ).fetchall()
    assert [0.85 <= share <= 0.95 for (share,) in held] == [True] * 6


def test_the_seed_is_what_the_real_history_gives(planning):
    seed = list(csv.DictReader((PROJECT / "seeds/hospital_past.csv").read_text().splitlines()))
    scores = planning.sql("from main_intermediate.int_hospital__scores order by all")
    found = scores.to_arrow_table().to_pylist()
    assert {row["source"] for row in found} == {"folder"}
    for kept, row in zip(seed, found, strict=True):
        assert all(kept.pop(key) == row[key] for key in ("measure", "method", "pool"))
        for name, text in kept.items():
            assert (
                (text, row[name]) == ("", None)
                or float(text) == round(row[name], len(text.partition(".")[2]))
                or (float(text) == pytest.approx(row[name], abs=5e-6))
            )
