import math

import numpy as np
import pytest

from support import national_errors, release
from support.builds import PROJECT
from ukdemog.steps import updating
from ukdemog.steps.updating.bands import OLDEST, YOUNGEST, local_errors

STEPS = [
    f"int_intervals__{step}"
    for step in ("records", "places", "multiples", "national", "series", "surer", "widths")
]
WIDTHS = "main_intermediate.int_intervals__widths"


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
        "and place_type = 'provider' and measure = '65-84' and origin = 2015 and horizon = 3"
    ).fetchall() == [(pytest.approx(math.log(actual / forecast)),)]


def test_widths_at_an_origin_use_only_the_errors_known_by_then(sandbox):
    def widths(origin):
        return sandbox.value(
            f"select sum(local_width + half_width) from {WIDTHS} where origin = {origin}"
        )

    def past_errors(known_by):
        return sandbox.value(
            "select sum(usual_error * multiple) from main_intermediate.int_intervals__places "
            "inner join main_intermediate.int_intervals__multiples "
            f"using (pool) where known_by = {known_by}"
        )

    before = widths(2018), past_errors(2019)
    sandbox.change(
        "update {int_updated__backtest} set actual = actual * (1 + random()) where year > 2018"
    )
    sandbox.run(*STEPS)
    assert widths(2018) == pytest.approx(before[0])
    assert past_errors(2019) > 2 * before[1]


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
    widths = f"select sum(local_width) from {WIDTHS}"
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
    assert (scores["score"] < 1).all()
    assert (scores.loc[scores["age_band"].isna(), "score"] <= 0.9).all()


@pytest.mark.parametrize("bands", [["all"], ["all", "0-15", "16-64", "65-84", "85+"]], ids=len)
def test_real_ranges_hold_at_every_horizon_and_size(planning, bands):
    cells = planning.sql(f"""
        select 100 * weighted_avg(local_coverage, local_forecasts) as locally,
            100 * weighted_avg(coverage, forecasts) as in_full
        from interval_coverage where measure in {bands} and not is_extrapolated
        group by place_type, size_class, least((horizon_years - 1) // 2, 2)
    """).df()
    assert len(cells) == 4 * 3 * 3
    assert (cells["locally"] >= 85).all()
    assert (cells["locally"].round() <= 95).all()
    assert (cells["in_full"] >= 85).all()


def test_the_national_range_of_births_is_as_wide_as_onss_record(planning):
    [(years, least)] = planning.sql(f"""
        select count(*), min(half_width / record.births)
        from {WIDTHS} join main_reference.national_errors as record on horizon = year - origin
        where is_today and measure = 'births' and place_code = 'E92000001' and known_by = 2023
    """).fetchall()
    assert years == 20
    assert least == pytest.approx(1.645, abs=0.01)


def test_a_regions_local_range_for_births_is_near_its_classs_past_errors(planning):
    [(regions, most)] = planning.sql(f"""
        with past as (
            select size_class, horizon, quantile_cont(abs(local_error), 0.9) as error
            from main_intermediate.int_intervals__errors
            join main_intermediate.int_intervals__places using (place_type, place_code, measure)
            where is_today and measure = 'births' and place_type = 'area' group by all
        )
        select count(distinct place_code), max(local_width / error)
        from {WIDTHS} join places using (place_type, place_code) join past using (size_class)
        where is_today and measure = 'births' and level like '%region' and horizon = year - origin
    """).fetchall()
    assert regions == 9 + 7
    assert most <= 2


def test_births_are_scored_on_infants_alone(sandbox):
    error = "select sum(abs(error)) from main_intermediate.int_intervals__errors"
    before = sandbox.value(f"{error} where measure = 'births'")
    sandbox.change("update {int_updated__backtest} set actual = 2 * actual where age_from > 0")
    sandbox.run("int_intervals__records")
    assert sandbox.value(f"{error} where measure = 'births'") == pytest.approx(before)


def test_a_band_errs_less_than_the_sum_of_its_ages_bounds(demo):
    where = "place_type = 'district' and place_code = 'E06900001' and year = 2040"
    [(people, upper)] = demo.sql(
        "select sum(population), sum(interval_upper) from age_intervals "
        f"where {where} and age < 100"
    ).fetchall()
    nearly_all, everyone = demo.sql(
        f"select population, interval_upper from band_intervals where {where} "
        "and youngest = 0 and oldest >= 99 order by oldest"
    ).fetchall()
    assert nearly_all[0] == pytest.approx(people)
    assert nearly_all[1] == pytest.approx(everyone[1], rel=0.02)
    assert nearly_all[1] < 0.95 * upper


def real_trials(connection):
    var = release.project_vars(PROJECT)
    *tables, nowcasts = (
        connection.sql(f"from {name}").to_arrow_table()
        for name in (
            *(f"main_intermediate.int_updated__{name}" for name in ("nations", "changes")),
            "main_staging.stg_estimates",
            *(f"main_intermediate.int_updated__{n}" for n in ("published", "national")),
            "main_intermediate.int_updated__past_nowcasts",
        )
    )
    found = updating.trials(
        updating.Tables(*tables),
        nowcasts,
        updating.Settings.from_vars(var),
        min_changes=var["backtest_min_years"],
        horizon=7,
    )
    return [trial for trial in found if trial.method == "updated" and trial.nation.code[0] == "E"]


def test_any_bands_local_range_holds_about_as_often_as_a_published_ones(overlay_sandbox):
    box, origin = overlay_sandbox, 2016
    trials = real_trials(box.connection)
    known = [
        trial._replace(people=trial.people[:years], actual=trial.actual[:years])
        for trial in trials
        if (years := origin + 1 - trial.years.start) > 0
    ]
    box.connection.register("known", updating.band_errors(known))
    box.change(
        "delete from {int_updated__band_errors}; insert into {int_updated__band_errors} from known"
    )
    box.run("int_intervals__bands")
    [trial] = [trial for trial in trials if trial.years.start == origin + 1]
    held = []
    for horizon, errors in enumerate(local_errors(trial), 1):
        widths = box.connection.sql(f"""
            select local_width * widening as width
            from {WIDTHS} join main_intermediate.int_intervals__bands using (measure)
            where origin = {origin} and horizon = {horizon} and year = origin + horizon
                and place_type = 'district' and place_code like 'E%' and oldest <= 90
            order by youngest, oldest, place_code
        """).fetchnumpy()["width"]
        held.append((abs(errors) <= widths.reshape(errors.shape)).mean(axis=1))
    ages = OLDEST - YOUNGEST + 1
    shares = [
        np.mean(held, axis=0)[(ages >= a) & (ages <= b)].mean()
        for a, b in ((1, 1), (2, 9), (10, 91))
    ]
    published = box.value(
        "select avg((abs(local_error) <= local_width)::int) "
        "from main_intermediate.int_intervals__trials "
        f"where origin = {origin} and place_type = 'district' and measure <> 'births'"
    )
    assert shares == pytest.approx([published] * 3, abs=0.05)
