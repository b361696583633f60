"""The forecast and the backtest through their Arrow interface, on simulated babies."""

from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from pandas.testing import assert_frame_equal

from ukdemog.errors import InputError
from ukdemog.methods.births.panel import Panel
from ukdemog.steps import births

START = date(2015, 1, 1)
LAST_BIRTHS = date(2020, 7, 1)  # the twelfth ratio
STEPS_AHEAD = [date(2021, 1, 1), date(2021, 7, 1), date(2022, 1, 1)]
BOUNDED = ["ratio_lower", "ratio", "ratio_upper"]
PREDICTED = ["interval_lower", "predicted_births", "interval_upper"]
both_methods = pytest.mark.parametrize("method", births.METHODS)


def simulate(districts=6, seed=0, shock=0.004):
    """Babies are born, register after a delay and move. This is not the model that is fitted."""
    rng = np.random.default_rng(seed)
    months = 82
    sizes = rng.lognormal(np.log(150), 0.6, (districts, 1))
    fertility = np.exp(np.cumsum(rng.normal(0, 0.006, (districts, months + 12)), axis=1))
    born = rng.poisson(sizes * fertility)
    chance_of_registering = rng.uniform(0.5, 0.7, (districts, 1))
    listed, annual, patients = np.zeros_like(born), [], []
    for month in range(months + 12):
        cohort = np.s_[:, max(month - 11, 0) : month + 1]
        listed[cohort] += rng.binomial(born[cohort] - listed[cohort], chance_of_registering)
        annual.append(born[cohort].sum(axis=1))
        patients.append(listed[cohort].sum(axis=1))
    moves = rng.normal(0, 0.15, born.shape) * np.sqrt(sizes)
    moved = np.array([np.convolve(row, np.linspace(1, 0, 12))[: months + 12] for row in moves])
    national = np.exp(np.cumsum(rng.normal(0, shock / np.sqrt(6), months)))
    counts = (np.array(patients).T + moved)[:, 12:] * national

    dates = pd.date_range(START, periods=months, freq="MS").date
    frame = pd.DataFrame(
        {
            "area_code": np.repeat([f"D{number}" for number in range(districts)], months),
            "date": np.tile(dates, districts),
            "gp_count": counts.ravel(),
            "actual_births": np.array(annual, float).T[:, 12:].ravel(),
        }
    )
    month = np.tile(np.arange(months), districts)
    frame.loc[(month % 6 > 0) | (frame.date > LAST_BIRTHS), "actual_births"] = np.nan
    return frame[(month >= 24) | (month % 3 == 0)]  # the early counts are quarterly


def tables(districts, groups=None):
    """Add higher areas as the SQL does. By default most districts are in none."""
    groups = {"R": ["D0", "D1", "D2"]} if groups is None else groups
    frames = [districts]
    for code, held in groups.items():
        rows = districts[districts.area_code.isin(held)].drop(columns="area_code")
        totals = rows.groupby("date").sum(min_count=len(held))
        frames.append(totals.reset_index().assign(area_code=code))
    links = [{"area_code": code, "district_code": d} for code in groups for d in groups[code]]
    schema = pa.schema({"area_code": pa.string(), "district_code": pa.string()})
    return (
        pa.Table.from_pandas(pd.concat(frames), preserve_index=False),
        pa.Table.from_pylist(links, schema),
    )


def assert_sound(values):
    assert np.isfinite(values.to_numpy()).all()
    assert (np.diff(values.to_numpy(), axis=1, prepend=0) >= 0).all()


def forecast(districts, method, groups=None, **settings):
    settings = {"train_start": START, **settings}
    table = births.forecast_ratios(*tables(districts, groups), method=method, **settings)
    assert table.schema == births.FORECAST_SCHEMA
    frame = table.to_pandas().set_index("area_code")
    assert_sound(frame[BOUNDED])
    return frame.assign(width=frame.ratio_upper - frame.ratio_lower)


def backtest(districts, groups=None, **settings):
    table = births.backtest(*tables(districts, groups), train_start=START, **settings)
    assert table.schema == births.BACKTEST_SCHEMA
    frame = table.to_pandas()
    assert_sound(frame.loc[frame.method != "naive", PREDICTED])
    return frame


def with_births(frame, where, value):
    actual = frame.actual_births
    return frame.assign(actual_births=actual.mask(where & actual.notna(), value))


def ratio_on(frame, area, day):
    row = frame[(frame.area_code == area) & (frame.date == day)].iloc[0]
    return row.actual_births / row.gp_count


def coverage(rows):
    return rows.actual_births.between(rows.interval_lower, rows.interval_upper).mean()


@pytest.fixture(scope="module")
def districts():
    return simulate()


@pytest.fixture(scope="module")
def trials(districts):
    return backtest(districts)


@both_methods
def test_steps_run_from_the_last_ratio_to_the_first_on_or_after_the_last_count(districts, method):
    result = forecast(districts, method)
    assert result.groupby("area_code").date.agg(list).tolist() == [STEPS_AHEAD] * 7
    assert result.fallback.isna().all()
    on_a_step = forecast(districts[districts.date <= STEPS_AHEAD[1]], method)
    assert on_a_step.loc["D0"].date.tolist() == STEPS_AHEAD[:2]
    assert forecast(districts[districts.date <= LAST_BIRTHS], method).empty


@both_methods
def test_row_order_and_data_before_the_training_start_do_not_matter(districts, method):
    start = date(2016, 3, 1)
    trimmed = districts[districts.date >= start].sample(frac=1, random_state=0)
    assert_frame_equal(
        forecast(districts, method, {}, train_start=start), forecast(trimmed, method, {})
    )


@both_methods
def test_a_lower_level_gives_narrower_intervals_around_the_same_ratio(districts, method):
    wide, narrow = forecast(districts, method), forecast(districts, method, level=0.8)
    assert narrow.ratio.tolist() == wide.ratio.tolist()
    assert (narrow.width / wide.width).between(0.55, 0.66).all()


def test_the_prior_for_national_breaks_widens_intervals_and_moves_no_estimate(districts):
    calm, wary = (forecast(districts, "pooled", national_shock=shock) for shock in (0, 0.01))
    assert wary.ratio.to_numpy() == pytest.approx(calm.ratio.to_numpy(), rel=1e-12)
    added = ((wary.width / wary.ratio / 2) ** 2 - (calm.width / calm.ratio / 2) ** 2).loc["R"]
    assert np.sqrt(added.to_numpy()) == pytest.approx(0.0196 * np.sqrt([1, 2, 3]), rel=1e-3)


def test_a_backtest_shared_among_processes_is_the_same(districts, trials, monkeypatch):
    monkeypatch.setattr(births.rolling, "FITS_WORTH_A_PROCESS", 0)
    assert_frame_equal(backtest(districts), trials)


def test_empty_tables_give_empty_tables(districts):
    series, members = (table.slice(0, 0) for table in tables(districts))
    ratios = births.forecast_ratios(series, members, method="pooled", train_start=START)
    assert ratios.equals(births.FORECAST_SCHEMA.empty_table())
    trials = births.backtest(series, members, train_start=START)
    assert trials.equals(births.BACKTEST_SCHEMA.empty_table())


@both_methods
def test_a_single_district(districts, method):
    result = forecast(districts[districts.area_code == "D0"], method, {})
    assert result.ratio.to_numpy() == pytest.approx(
        ratio_on(districts, "D0", LAST_BIRTHS), rel=0.05
    )
    assert (result.width > 0.01).all()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"method": "arima"}, "ets or pooled"),
        ({"method": "ets", "level": 95}, "between 0 and 1"),
        ({"method": "ets", "min_ratios": 0}, "1 or more"),
        ({"method": "ets", "train_start": date(2030, 1, 1)}, "No date since 2030-01-01"),
    ],
)
def test_bad_settings_are_refused(districts, settings, message):
    with pytest.raises(InputError, match=message):
        forecast(districts, **settings)


def test_bad_rows_are_refused(districts):
    with pytest.raises(InputError, match="more than one row for a month in D5"):
        forecast(pd.concat([districts, districts.tail(1)]), "ets")
    with pytest.raises(InputError, match="not a positive number"):
        forecast(districts.assign(gp_count=0.0), "ets")
    with pytest.raises(InputError, match="negative"):
        forecast(districts.assign(actual_births=-districts.actual_births), "ets")


# Fallbacks


@both_methods
@pytest.mark.parametrize("ratios", [1, 2, 6])
def test_short_series_everywhere(districts, method, ratios):
    start = sorted(districts.dropna().date.unique())[-ratios]
    result = forecast(districts, method, train_start=start)
    last = ratio_on(districts, "D0", LAST_BIRTHS)
    assert set(result.fallback) == {"short_series"}
    assert result.ratio["D0"].to_numpy() == pytest.approx(last, rel=0 if method == "ets" else 0.03)
    assert result.width.between(0.02, 0.5).all()


def test_a_new_district_borrows_the_variances_of_the_others(districts):
    new = (districts.area_code == "D0") & (districts.date < LAST_BIRTHS)
    result = forecast(with_births(districts, new, np.nan), "pooled")
    assert set(result.fallback["D0"]) == {"short_series"}
    assert result.fallback["D1"].isna().all()
    widening = result.width["D0"].to_numpy() / forecast(districts, "pooled").width["D0"].to_numpy()
    assert ((widening > 1) & (widening < 2)).all()


@both_methods
@pytest.mark.parametrize("constant", [["D0"], [f"D{number}" for number in range(6)]])
def test_a_constant_ratio_is_carried_forward_with_some_doubt(districts, method, constant):
    changed = with_births(districts, districts.area_code.isin(constant), districts.gp_count * 1.1)
    result = forecast(changed, method).loc["D0"]
    assert set(result.fallback) == {"constant_series"}
    assert result.ratio.to_numpy() == pytest.approx(1.1, rel=1e-12)
    assert (np.diff(result.width, prepend=0.04) > 0).all()


@both_methods
@pytest.mark.parametrize("gap", [date(2018, 1, 1), LAST_BIRTHS])
def test_one_district_missing_a_half_year(districts, method, gap):
    lacking = (districts.area_code == "D0") & (districts.date == gap)
    result = forecast(with_births(districts, lacking, np.nan), method)
    assert result.fallback.dropna().to_dict() == dict.fromkeys(["D0", "R"], "missing_half_year")
    steps = [gap, *STEPS_AHEAD] if gap == LAST_BIRTHS else STEPS_AHEAD
    assert result.date["D0"].tolist() == result.date["R"].tolist() == steps
    assert result.date["D1"].tolist() == STEPS_AHEAD


@both_methods
@pytest.mark.parametrize("gap", [date(2018, 1, 1), LAST_BIRTHS])
def test_a_half_year_with_no_counts_anywhere(districts, method, gap):
    changed = districts.assign(gp_count=districts.gp_count.mask(districts.date == gap))
    result = forecast(changed, method)
    assert set(result.fallback) == {"missing_half_year"}
    assert result.date.min() == (gap if gap == LAST_BIRTHS else STEPS_AHEAD[0])
    complete = forecast(districts, method)
    ahead = result[result.date > LAST_BIRTHS]
    assert ahead.ratio.between(complete.ratio_lower, complete.ratio_upper).all()


@both_methods
def test_a_zero_in_one_district_leaves_the_others_alone(districts, method):
    zero = (districts.area_code == "D0") & (districts.date == LAST_BIRTHS)
    result = forecast(with_births(districts, zero, 0.0), method)
    assert set(result.fallback["D0"]) == {"zero_births"}
    assert result.date["D0"].tolist() == STEPS_AHEAD
    usual = forecast(districts, method).ratio["D4"].to_numpy()
    assert result.ratio["D4"].to_numpy() == pytest.approx(usual, rel=0.005)
    if method == "pooled":
        assert set(result.fallback["R"]) == {"district_fallback"}


@both_methods
def test_a_district_that_never_has_births(districts, method):
    result = forecast(with_births(districts, districts.area_code == "D0", 0.0), method).loc["D0"]
    assert set(result.fallback) == {"zero_births"}
    assert (result.ratio == 0).all()
    assert (result.ratio_upper > 0).all()


def test_a_falling_trend_stops_at_zero(districts):
    days_left = districts.date.map(lambda day: (LAST_BIRTHS - day).days + 10)
    falling = with_births(districts, districts.area_code == "D0", days_left)
    assert forecast(falling.assign(gp_count=1000.0), "ets").ratio["D0"].tolist() == [0, 0, 0]


def test_a_failed_ets_fit_carries_the_last_ratio_forward(districts, monkeypatch):
    def fail(*args, **kwargs):
        raise Exception("no model able to be fitted")

    monkeypatch.setattr("statsforecast.ets.ets_f", fail)
    result = forecast(districts, "ets")
    assert set(result.fallback) == {"fit_failed"}
    assert set(result.ratio["D0"]) == {ratio_on(districts, "D0", LAST_BIRTHS)}


@both_methods
def test_an_area_with_no_ratio_is_named_with_the_remedy(districts, method):
    with pytest.raises(InputError, match=r"for D0, R\. .* births_train_start"):
        forecast(with_births(districts, districts.area_code == "D0", np.nan), method)


# Sums


def test_a_pooled_higher_ratio_is_the_patient_weighted_mean_of_its_districts(districts):
    result = forecast(districts, "pooled")
    for step in STEPS_AHEAD:
        latest = districts[districts.date <= step].groupby("area_code").gp_count.last()
        ratios = result[result.date == step].ratio
        held = ["D0", "D1", "D2"]
        assert ratios["R"] == pytest.approx(np.average(ratios[held], weights=latest[held]))


def test_a_pooled_higher_area_uses_the_births_that_its_districts_do_have(districts):
    lacking = (districts.area_code == "D0") & (districts.date == LAST_BIRTHS)
    result = forecast(with_births(districts, lacking, np.nan), "pooled")
    actual = districts[districts.date == LAST_BIRTHS].set_index("area_code").loc["D0":"D2"]
    ratios = result[result.date == LAST_BIRTHS].ratio
    expected = ratios["D0"] * actual.gp_count["D0"] + actual.actual_births[["D1", "D2"]].sum()
    assert ratios["R"] * actual.gp_count.sum() == pytest.approx(expected)


def test_pooled_backtest_sums_districts(trials):
    pooled = trials[trials.method == "pooled"].pivot(
        index=["origin", "horizon_months"], columns="area_code", values="predicted_births"
    )
    assert pooled.R.to_numpy() == pytest.approx((pooled.D0 + pooled.D1 + pooled.D2), rel=1e-12)


# The backtest


def test_every_method_has_the_same_rows(trials):
    key = ["area_code", "origin", "horizon_months", "actual_births"]
    naive, ets, pooled = (
        trials.loc[trials.method == method, key].reset_index(drop=True)
        for method in ("naive", "ets", "pooled")
    )
    assert_frame_equal(naive, ets)
    assert_frame_equal(naive, pooled)
    assert naive.origin.min() == date(2018, 1, 1)
    assert naive.groupby("horizon_months").size().to_dict() == {6: 35, 12: 28, 18: 21, 24: 14}


def test_naive_is_the_births_at_the_origin_with_no_interval(districts, trials):
    naive = trials[trials.method == "naive"].merge(
        districts, left_on=["area_code", "origin"], right_on=["area_code", "date"]
    )
    assert naive.predicted_births.tolist() == naive.actual_births_y.tolist()
    assert naive[["interval_lower", "interval_upper"]].isna().all(axis=None)


def test_too_few_ratios_give_an_empty_backtest(districts):
    assert backtest(districts, min_ratios=12).empty


def test_a_late_district_and_its_region_join_at_its_first_ratio(districts):
    first = date(2019, 1, 1)
    early = (districts.area_code == "D0") & (districts.date < first)
    origins = backtest(with_births(districts, early, np.nan)).groupby("area_code").origin.min()
    assert origins[["D0", "R", "D1"]].tolist() == [first, first, date(2018, 1, 1)]


def test_an_absent_date_is_neither_origin_nor_target(districts):
    result = backtest(districts[districts.date != date(2019, 1, 1)])
    assert date(2019, 1, 1) not in set(result.origin)
    assert set(result.horizon_months[result.origin == date(2018, 7, 1)]) == {12, 18, 24}


def moved_by_later_births(districts, origin):
    """The methods whose forecasts from up to an origin change with the births after it."""
    noise = np.random.default_rng(1).uniform(0.5, 1.5, len(districts))
    changed = with_births(districts, districts.date > origin, districts.actual_births * noise)
    before, after = backtest(districts), backtest(changed)
    moved = (before[PREDICTED].fillna(0) != after[PREDICTED].fillna(0)).any(axis=1)
    assert set(before.method[moved & (before.origin > origin)]) == {"naive", "ets", "pooled"}
    return set(before.method[moved & (before.origin <= origin)])


@pytest.mark.parametrize("origin", [date(2018, 1, 1), date(2019, 7, 1)])
def test_births_after_an_origin_change_nothing_forecast_from_it(districts, origin):
    assert moved_by_later_births(districts, origin) == set()


def test_the_leak_test_notices_a_leak(districts, monkeypatch):
    monkeypatch.setattr(Panel, "without_births_after", lambda panel, step: panel)
    assert moved_by_later_births(districts, date(2018, 7, 1)) == {"ets", "pooled"}


@both_methods
def test_backtest_is_the_live_forecast_with_no_counts_after_the_target(districts, trials, method):
    origin, target = date(2018, 7, 1), date(2019, 7, 1)
    then = with_births(districts, districts.date > origin, np.nan)
    then = then[then.date <= target]
    live = forecast(then, method, {}).query("date == @target")
    patients = then[then.date == target].gp_count.to_numpy()
    tried = trials.query(
        "method == @method and origin == @origin and horizon_months == 12 and area_code != 'R'"
    )
    expected = live[BOUNDED].to_numpy() * patients[:, None]
    assert tried[PREDICTED].to_numpy() == pytest.approx(expected, rel=1e-9)


# Calibration


@pytest.fixture(scope="module")
def many_nations():
    """A backtest has few national shocks, so coverage is measured over many nations."""
    everyone = {"N": [f"D{number}" for number in range(30)]}
    settings = {"min_ratios": 9, "national_shock": 0}  # These nations have no breaks.
    return pd.concat(backtest(simulate(30, seed), everyone, **settings) for seed in range(20))


def test_pooled_intervals_are_calibrated_for_districts(many_nations):
    rows = many_nations.query("method == 'pooled' and area_code != 'N'")
    assert 0.93 <= coverage(rows) <= 0.97


def test_pooled_intervals_of_a_large_area_carry_the_national_shock(many_nations):
    assert coverage(many_nations.query("method == 'pooled' and area_code == 'N'")) >= 0.88


def test_pooled_beats_ets_which_beats_naive(many_nations):
    rows = many_nations.query("area_code != 'N'")
    errors = (rows.predicted_births / rows.actual_births - 1).abs().groupby(rows.method).mean()
    assert errors["pooled"] < 0.95 * errors["ets"] < errors["naive"]
