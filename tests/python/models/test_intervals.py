import math

import pytest

STEPS = [f"int_intervals__{step}" for step in ("sums", "errors", "places", "multiples", "widths")]


def test_a_places_errors_are_those_of_its_own_sum(demo):
    [(forecast, actual)] = demo.execute(
        """
        select sum(share * forecast), sum(share * actual)
        from main_intermediate.int_updated__backtest as past
        inner join catchment_shares using (area_code)
        where past.method = 'updated' and provider_code = 'DEMO0002' and origin = 2015
            and year = 2018
            and age_from between 65 and 84
        """
    ).fetchall()
    assert demo.execute(
        "select error from main_intermediate.int_intervals__errors where place_code = 'DEMO0002' "
        "and measure = '65-84' and origin = 2015 and horizon = 3"
    ).fetchall() == [(pytest.approx(math.log(actual / forecast)),)]


def test_widths_at_an_origin_use_only_the_errors_known_by_then(sandbox):
    def widths(known_by):
        return sandbox.value(
            "select sum(usual_error * multiple) from main_intermediate.int_intervals__places "
            "inner join main_intermediate.int_intervals__multiples "
            "using (known_by, place_type, is_demand, measure, size_class) where "
            f"known_by = {known_by}"
        )

    before = widths(2018), widths(2019)
    sandbox.change("update {int_updated__backtest} set actual = actual * 1.5 where year > 2018")
    sandbox.run(*STEPS)
    assert widths(2018) == pytest.approx(before[0])
    assert widths(2019) > 2 * before[1]


def test_years_past_the_longest_tested_horizon_are_marked(demo):
    # Origins start in 2011, and three of them must reach 2022.
    assert demo.execute(
        "select is_extrapolated, min(year), max(year) from population_intervals "
        "where place_type = 'provider' group by all order by all"
    ).fetchall() == [(False, 2023, 2031), (True, 2032, 2043)]


def test_demands_range_is_wider_than_that_of_health_alone(demo):
    [(rows,)] = demo.execute(
        "select count(*) from demand_forecast where variant = 'updated' and year > 2022"
    ).fetchall()
    assert demo.execute(
        """
        select count(*), bool_and(interval_lower < adjusted_low and adjusted_high < interval_upper)
        from demand_intervals inner join demand_forecast using (activity_type, year)
        where place_code = provider_code and variant = 'updated' and demand = adjusted
        """
    ).fetchall() == [(rows, True)]


def test_real_ranges_hold_what_happened_and_beat_a_plain_width(overlay):
    rows = overlay.execute(
        """
        select place_type, age_band, sum(coverage * forecasts) / sum(forecasts),
            sum(interval_score * forecasts) / sum(baseline_score * forecasts)
        from interval_accuracy group by place_type, rollup (age_band)
        """
    ).fetchall()
    scores = {(place_type, band): figures for place_type, band, *figures in rows}
    assert len(scores) == 3 * 6
    assert 0.86 <= scores["district", None][0] <= 0.94
    assert min(coverage for coverage, _ in scores.values()) >= 0.8
    assert max(scores[kind, None][1] for kind in ("district", "area", "provider")) <= 0.9
