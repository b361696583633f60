import pytest

from support.builds import build_once
from support.sandbox import Sandbox
from ukdemog.warehouse import open_warehouse

A, ENGLAND = "E06900001", "E92000001"


def test_ets_gives_the_glas_october_2023_release(builds, shared_data):
    warehouse = build_once(
        builds,
        "gla",
        *("--select", "+births_nowcast"),
        data_dir=shared_data / "real",
        boundary_year=2021,
        births_method="ets",
        births_train_start="2016-07-01",
    )
    with open_warehouse(warehouse) as connection:
        [(areas, agreeing, width_ratio, same_types)] = connection.execute(
            """
            select count(*), avg(cast(worst < 0.001 as integer)), median(width), bool_and(same)
            from (
                select
                    max(abs(ours.annual_births / theirs.annual_births - 1))
                        filter (where theirs.type = 'predicted') as worst,
                    median((ours.interval_upper - ours.interval_lower)
                        / (theirs.interval_upper - theirs.interval_lower)) as width,
                    bool_and(ours.type is not distinct from theirs.type) as same
                from read_csv(?) as theirs
                left join births_nowcast as ours on gss_code = area_code and ours.date = theirs.date
                group by gss_code
            )
            """,
            [str(shared_data / "expected" / "actual_and_predicted_births.csv")],
        ).fetchall()
    assert areas == 309 + 33 + 9 + 1
    assert same_types
    assert agreeing >= 0.95
    assert width_ratio == pytest.approx(1, abs=0.02)


def test_pooled_beats_ets_with_honest_intervals(real):
    scores = real.sql("from births_accuracy").df()
    measures = ["mape", "coverage", "interval_score"]
    weighted = scores[measures].mul(scores["forecasts"], axis=0).join(scores["forecasts"])
    totals = weighted.groupby([scores["method"], scores["area_level"]]).sum()
    pooled, ets = (totals.div(totals["forecasts"], axis=0).loc[name] for name in ("pooled", "ets"))
    assert pooled["mape"]["district"] <= 0.95 * ets["mape"]["district"]
    assert 0.93 <= pooled["coverage"]["district"] <= 0.97
    assert pooled["coverage"][["itl2", "region"]].min() >= 0.88
    assert pooled["interval_score"]["district"] < ets["interval_score"]["district"]
    assert round(pooled["mape"]["district"], 2) <= 1.51


def test_without_its_prior_pooled_scores_better_than_ets_in_calm_years(real_warehouse, tmp_path):
    box = Sandbox(real_warehouse, tmp_path)
    box.change("create table with_prior as from births_backtest")
    box.set_python_vars(births_national_shock=0)
    box.run("int_births__backtest", "births_backtest", "births_accuracy")
    totals = box.connection.sql(
        "select method, area_level, sum(interval_score * forecasts) as score "
        "from births_accuracy group by all"
    ).df()
    scores = totals.pivot(index="area_level", columns="method", values="score")
    assert (scores["pooled"] < scores["ets"])[["district", "itl2"]].all()
    assert scores["pooled"].sum() < scores["ets"].sum()
    assert box.value(
        "select bool_and(wide.interval_upper > fitted.interval_upper) from with_prior as wide "
        "join births_backtest as fitted using (method, area_code, origin, horizon_months) "
        "where method = 'pooled'"
    )


def test_the_summary_leaves_out_the_two_tiny_districts(real):
    assert real.sql(
        "select distinct forecasts from births_accuracy_by_origin "
        "where area_level = 'district' and origin = '2021-07-01'"
    ).fetchall() == [(294,)]


def test_later_births_change_no_forecast_from_an_earlier_origin(sandbox):
    forecasts = "select * exclude (actual_births) from births_backtest where origin {} '2019-07-01'"
    earlier, later = (sandbox.rows(forecasts.format(side)) for side in ("<=", ">"))
    sandbox.change("update {raw_births} set value = value * 1.3 + 5 where date > '2019-07-01'")
    sandbox.rebuild("births_backtest")
    assert earlier
    assert sandbox.rows(forecasts.format("<=")) == earlier
    assert sandbox.rows(forecasts.format(">")) != later


@pytest.mark.parametrize(
    ("trouble", "date", "label"),
    [
        (
            "update {raw_patients} set value = 0 where date = '2023-03-01'",
            "2023-03",
            "count_filled",
        ),
        ("delete from {raw_patients} where date = '2023-10-01'", "2023-10", "count_filled"),
        ("delete from {raw_patients} where date = '2020-01-01'", "2020-01", "count_filled"),
        ("delete from {raw_births} where date = '2019-07-01'", "2019-07", "missing_half_year"),
        ("delete from {raw_births} where date = '2022-01-01'", "2022-01", "missing_half_year"),
        ("delete from {raw_births} where date < '2021-01-01'", "2023-01", "short_series"),
        ("delete from {raw_births} where date < '2016-01-01'", "2015-07", "ratio_held"),
    ],
)
def test_trouble_is_marked_and_england_stays_whole(sandbox, trouble, date, label):
    cell = f"from births_nowcast where date = '{date}-01' and area_code = "
    england = sandbox.value(f"select annual_births {cell} '{ENGLAND}'")
    sandbox.change(f"{trouble} and area_code = '{A}'")
    sandbox.rebuild("births_nowcast")
    assert sandbox.value(f"select fallback {cell} '{A}'") == label
    [(births, mark)] = sandbox.rows(f"select annual_births, fallback {cell} '{ENGLAND}'")
    assert births == pytest.approx(england, rel=0.01)
    assert mark is not None
    assert sandbox.failing_tests("births") == []


def test_a_constant_series_is_carried_forward(sandbox):
    sandbox.change(
        f"update {{raw_births}} set value = 1100 where area_code = '{A}';"
        f"update {{raw_patients}} set value = 1000 where area_code = '{A}'"
    )
    sandbox.rebuild("births_nowcast", "births_correlation")
    assert sandbox.rows(
        "select distinct round(annual_births, 6), fallback from births_nowcast "
        f"where area_code = '{A}' and type = 'predicted'"
    ) == [(1100, "constant_series")]
    assert (
        sandbox.value(f"select correlation from births_correlation where area_code = '{A}'") is None
    )


def test_higher_areas_without_all_their_districts_are_left_out(sandbox):
    sandbox.change(
        f"delete from {{raw_births}} where area_code = '{A}';"
        f"delete from {{raw_patients}} where area_code = '{A}'"
    )
    sandbox.rebuild("births_nowcast")
    areas = {code for (code,) in sandbox.rows("select area_code from births_nowcast")}
    assert "E12900002" in areas
    assert not areas & {ENGLAND, "E12900001"}
    assert len(sandbox.findings("higher_areas_have_all_their_districts")) == 3
    assert sandbox.failing_tests("births") == []


def test_actuals_from_before_the_counts_are_kept(sandbox):
    sandbox.change("delete from {raw_patients} where date < '2016-04-01'")
    sandbox.rebuild("births_nowcast")
    assert (
        sandbox.rows(
            f"select type from births_nowcast where area_code = '{ENGLAND}' and date < '2016-04-01'"
        )
        == [("actual",)] * 3
    )
    assert sandbox.failing_tests("births") == []
