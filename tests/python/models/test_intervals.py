import math

import pytest

from support import national_errors
from support.builds import PROJECT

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
            f"using (pool) where known_by = {known_by}"
        )

    before = widths(2018), widths(2019)
    sandbox.change(
        "update {int_updated__backtest} set actual = actual * (1 + random()) where year > 2018"
    )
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


def test_a_national_miss_widens_no_local_range(sandbox):
    widths = "select sum(local_width) from main_intermediate.int_intervals__widths"
    before = sandbox.value(f"{widths} where measure = '85+'")
    sandbox.change(
        "update {int_updated__backtest} set forecast = forecast * 1.3 where age_from > 80"
    )
    sandbox.run(*STEPS)
    assert sandbox.value(f"{widths} where measure = '85+'") == pytest.approx(before)
    assert sandbox.value(f"{widths} where place_code = 'E92000001'") == 0


def test_counted_demand_is_certain_in_its_year(sandbox):
    sandbox.change("update {raw_activity_counts} set year = 2024")
    sandbox.rebuild("demand_intervals")
    assert sandbox.rows(
        "select place_code, activity_type, max(year) from demand_intervals "
        "where interval_upper - interval_lower < 1e-9 * demand group by all order by all"
    ) == [("DEMO0001", "day cases", 2024), ("E92000001", "FAE", 2024)]


def test_every_variant_on_updated_has_its_widths(demo):
    found = demo.execute(
        "select variant, local_upper / value, interval_upper / value from place_intervals "
        "where place_code = 'DEMO0002' and measure = '85+' and year = 2040"
    ).fetchall()
    on_updated = demo.sql("select variant from variants where base_variant = 'updated'").fetchall()
    assert {row[:1] for row in found} == set(on_updated)
    assert [row[1:] for row in found] == [pytest.approx(found[0][1:])] * len(found)


def test_the_national_seed_is_what_the_editions_give(shared_data):
    seed = (PROJECT / "seeds" / "national_errors.csv").read_text()
    assert national_errors.as_csv(shared_data) == seed


def test_real_ranges_hold_what_happened_and_beat_a_plain_width(overlay):
    scores = overlay.sql(
        """
        select place_type, age_band, sum(coverage * forecasts) / sum(forecasts) as held,
            sum(local_coverage * forecasts) / sum(forecasts) as held_locally,
            sum(interval_score * forecasts) / sum(baseline_score * forecasts) as score,
            sum(local_score * forecasts) / sum(local_baseline_score * forecasts) as local_score
        from interval_accuracy group by cube (place_type, age_band)
        """
    ).df()
    assert len(scores) == 4 * 6
    assert scores["held_locally"].between(0.86, 0.94).all()
    assert (scores["held"] >= 0.85).all()
    assert (scores["local_score"] < 1).all()
    # Every band beats the baseline. Within them, only hospitals' children do not.
    beaten = scores.loc[scores["score"] >= 1, ["place_type", "age_band"]]
    assert {*map(tuple, beaten.to_numpy())} <= {("provider", "0-15")}
    assert (scores.loc[scores["age_band"].isna(), "score"] <= 0.9).all()
