import numpy as np
import pandas as pd
import pytest

MODE, SD_LEFT, SD_RIGHT = 0.46688, 0.01432, 0.03765


def test_life_expectancy_equals_the_expected_file(real, shared_data):
    theirs = pd.read_csv(shared_data / "expected" / "life_expectancy.csv").melt(
        ["var", "sex", "age"], var_name="year"
    )
    ours = real.sql(
        "select life_table_variant as var, if(sex = 'male', 1, 2) as sex, age, "
        "cast(year as varchar) as year, ex from life_expectancy where base_year = 2018"
    ).df()
    both = theirs.merge(ours, how="left")
    assert len(both) == 3 * 2 * 46 * 26
    assert (both["ex"] == both["value"]).all()


def test_parameters_match_the_published_table(real, shared_data):
    theirs = pd.read_csv(shared_data / "expected" / "health_status_parameters.csv")
    key = ["life_table_variant", "sex", "year"]
    ours = theirs[key].merge(real.sql("from health_status_parameters").df(), how="left")
    assert len(theirs) == 25
    np.testing.assert_allclose(ours["mode"], theirs["mode"], rtol=0, atol=0.0001)
    np.testing.assert_allclose(ours["sd"], theirs["sd"], rtol=0.02)
    np.testing.assert_allclose(ours["skew"], theirs["skew"], rtol=0, atol=0.01)


def simulated_ages(connection, table, sex, year, ages):
    """Sample the method's formulas directly, from the files' figures and the published fit."""
    lives = connection.sql(
        f"from main_raw.raw_life_tables where base_year = 2018 and sex = '{sex}' "
        f"and life_table_variant = '{table}'"
    ).df()
    e = lives.set_index(["year", "age"])["ex"]
    series = connection.sql("from main_raw.raw_health_series where start_year = 2018").df()
    at_65 = series.set_index(["measure", "sex"])["years"]
    free_share = at_65["dfle"] / at_65["le"]

    rng = np.random.default_rng(1)
    size = np.abs(rng.standard_normal(400_000))
    is_left = rng.random(len(size)) < SD_LEFT / (SD_LEFT + SD_RIGHT)
    progress = (year - 2018) / (2035 - 2018)
    q = 0.526 + progress * (MODE - 0.526 + np.where(is_left, -SD_LEFT, SD_RIGHT) * size)
    gain = q * free_share[sex] / free_share.mean() * e[year, 65] - at_65["dfle", sex]
    for age in ages:
        if e[year, 65] == e[2018, 65]:
            yield age - gain * e[year, age] / e[year, 65]
        else:
            yield age - gain / (e[year, 65] - e[2018, 65]) * (e[year, age] - e[2018, age])


@pytest.mark.parametrize("data", ["demo", "real"])
@pytest.mark.parametrize("table", ["ppp", "hle", "lle"])
def test_a_simulation_agrees_with_health_status_age(request, data, table):
    connection = request.getfixturevalue(data)
    ages = (55, 65, 85, 100)
    for sex in ("female", "male"):
        for year in (2019, 2020, 2035, 2043):
            ours = connection.execute(
                "select p05, p50, p95 from health_status_age where life_table_variant = ? "
                "and sex = ? and year = ? and age in ? order by age",
                [table, sex, year, ages],
            ).fetchall()
            samples = simulated_ages(connection, table, sex, year, ages)
            simulated = [np.percentile(sample, [5, 50, 95]) for sample in samples]
            np.testing.assert_allclose(ours, simulated, rtol=0, atol=0.02)


def test_demand_is_people_times_rates_at_their_health_status_age(demo):
    cells = demo.sql(
        """
        select sex, age, population, coalesce(p50, age) as p50 from catchment_population
        left join (from health_status_age where life_table_variant = 'hle') using (sex, age, year)
        where variant = 'high_population' and provider_code = 'DEMO0002' and year = 2040
        """
    ).df()
    rates = demo.sql("from main_raw.raw_activity_rates where activity_type = 'inpatient'").df()

    def demand(age_column):
        return sum(
            people["population"] @ np.interp(people[age_column], curve["age"], curve["rate"])
            for sex, people in cells.groupby("sex")
            for curve in [rates[rates["sex"] == sex].sort_values("age")]
        )

    [(unadjusted, adjusted, low, high)] = demo.sql(
        "select unadjusted, adjusted, adjusted_low, adjusted_high from demand_forecast where "
        "variant = 'high_population' and provider_code = 'DEMO0002' and year = 2040 "
        "and activity_type = 'inpatient'"
    ).fetchall()
    assert (unadjusted, adjusted) == pytest.approx((demand("age"), demand("p50")))
    assert low < adjusted < high


def test_demand_is_empty_with_a_note_without_rates(real):
    assert real.sql("from demand_forecast").fetchall() == []
    assert real.sql("from ukdemog_audit.notes where message like 'Skipped demand_%'").fetchall()
