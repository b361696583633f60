import numpy as np
import pyarrow as pa
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import least_squares

from ukdemog.errors import InputError
from ukdemog.methods.mortality import fit_exponential
from ukdemog.steps.mortality import SCHEMA, forecast_mortality

TIMES = np.arange(1.0, 31)


def observed(qx_by_year):
    """Age 1 of males has the given rates; every other row is constant."""
    rows = [
        {"sex": sex, "age": age, "year": year, "qx": qx if (sex, age) == ("male", 1) else 0.01}
        for sex in ("female", "male")
        for age in (0, 1)
        for year, qx in qx_by_year.items()
    ]
    return pa.Table.from_pylist(rows[::-1])


def forecast(qx_by_year, last_year=2100):
    table = forecast_mortality(observed(qx_by_year), last_year=last_year)
    assert table.schema == SCHEMA
    return table.to_pandas().query("sex == 'male' and age == 1").set_index("year")


@pytest.mark.parametrize("decay", [-0.3, -0.001, 1e-5, 0.02, 1.5])
def test_an_exact_exponential_is_recovered(decay):
    trend = fit_exponential(TIMES, 1e-5 * np.exp(-decay * TIMES))
    assert_allclose([trend.decay, np.exp(trend.log_level)], [decay, 1e-5], rtol=1e-9)


def test_no_general_optimiser_finds_a_smaller_squared_error():
    rng = np.random.default_rng(1)
    decays = rng.uniform(-0.05, 0.1, (25, 1))
    rows = rng.poisson(rng.choice([0.5, 5, 500], (25, 1)) * np.exp(-decays * TIMES)) / 1e4
    errors = ((fit_exponential(TIMES, rows).at(TIMES) - rows) ** 2).sum(axis=1)
    for row, error in zip(rows, errors, strict=True):
        for start in (-0.1, 0, 0.3):
            rival = least_squares(
                lambda p, row=row: p[0] * np.exp(-p[1] * TIMES) - 1e4 * row,
                [1e4 * row.mean(), start],
                bounds=([0, -5], [np.inf, 5]),
            )
            assert 1e8 * error <= 2 * rival.cost * (1 + 1e-9)


@pytest.mark.parametrize("qx", [0, 0.004, 1])
def test_a_constant_rate_stays_constant(qx):
    result = forecast(dict.fromkeys(range(2000, 2010), qx))
    assert_allclose(result.qx, qx, rtol=1e-14)
    assert not result.is_bounded.any()


def test_a_lone_death_at_either_end_gives_rates_within_bounds():
    assert forecast({2000: 0.01, 2001: 0, 2002: 0}).qx[2100] < 1e-100
    rising = forecast({2000: 0, 2001: 0, 2002: 0.01}, last_year=2300)
    assert (rising.qx[2300], rising.is_bounded[2300]) == (1, True)


def test_observed_years_keep_their_values_and_gaps_are_fitted():
    known = {2000: 0.5, 2001: 0.3, 2003: 0.35}
    result = forecast(known, last_year=2005)
    assert result.index.tolist() == list(range(2000, 2006))
    assert result.qx[result.is_observed].to_dict() == known
    assert result.qx[2002] > result.qx[2004] > result.qx[2005] > 0
    assert forecast(known, last_year=2002).equals(result.loc[:2002])


def test_a_rate_that_rises_past_one_is_bounded_and_flagged():
    result = forecast({2000: 0.1, 2001: 0.2, 2002: 0.4}, last_year=2005)
    assert_allclose(result.qx, [0.1, 0.2, 0.4, 0.8, 1, 1])
    assert_array_equal(result.is_bounded, result.index > 2003)


def test_no_rows_give_the_empty_schema():
    empty = observed({2000: 0.1}).slice(0, 0)
    assert forecast_mortality(empty, last_year=2100) == SCHEMA.empty_table()


GOOD = observed({2000: 0.1, 2001: 0.2})


@pytest.mark.parametrize(
    ("table", "last_year", "message"),
    [
        (observed({2000: 0.1}), 2100, "two years or more"),
        (observed({2000: 0.1, 2001: 1.2}), 2100, "above 1 for sex male, age 1, year 2001"),
        (GOOD.slice(1), 2100, "no value for sex male, age 1, year 2001"),
        (pa.concat_tables([GOOD, GOOD.slice(0, 1)]), 2100, "more than one row"),
        (GOOD, 1999, "simple_last_year"),
    ],
)
def test_bad_input_is_refused(table, last_year, message):
    with pytest.raises(InputError, match=message):
        forecast_mortality(table, last_year=last_year)
