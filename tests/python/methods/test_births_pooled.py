"""The pooled method's arithmetic, against slower and plainer calculations."""

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import approx_fprime

from ukdemog.methods.births import deviations, national, sources

STEPS = 8
COUNT_MONTHS = np.r_[0:12:3, 12:43]
CHANGES = len(COUNT_MONTHS) - 1
PATTERNS = sources.covariances(STEPS, COUNT_MONTHS, lag=1.0)
TRUTH = deviations.Parameters(
    np.random.default_rng(0).uniform(0.2e-4, 3e-4, (2, len(PATTERNS))), tail_df=8.0
)


def joint_covariance(size):
    variances = TRUTH.variances[0] * deviations.REFERENCE_SIZE / size + TRUTH.variances[1]
    return np.tensordot(variances, PATTERNS, axes=1)


@pytest.fixture
def data():
    rng = np.random.default_rng(1)
    sizes = np.array([50.0, 800.0, 2000.0, 9000.0])
    zero = np.zeros(CHANGES + STEPS)
    draws = np.array([rng.multivariate_normal(zero, joint_covariance(size)) for size in sizes])
    ratios = draws[:, CHANGES:]
    ratios[:, -2:] = ratios[1, 3] = ratios[2, :5] = np.nan
    return deviations.Deviations(draws[:, :CHANGES], ratios, sizes, PATTERNS)


def test_batched_prediction_is_the_conditional_distribution_of_each_district(data):
    mean, margin = deviations.predict(data, TRUTH, level=0.9)
    for row, size in enumerate(data.sizes):
        values = np.r_[data.count_changes[row], data.ratios[row]]
        known, covariance = np.isfinite(values), joint_covariance(size)
        precision = np.linalg.inv(covariance[np.ix_(known, known)])
        gain = covariance[-1, known] @ precision
        variance = covariance[-1, -1] - gain @ covariance[known, -1]
        counts = values[:CHANGES]
        misfit = values[known] @ precision @ values[known]
        misfit -= counts @ np.linalg.solve(covariance[:CHANGES, :CHANGES], counts)
        df = TRUTH.tail_df + known.sum() - CHANGES
        scale = np.sqrt(variance * (TRUTH.tail_df + misfit) / df)

        assert mean[row, -1] == pytest.approx(gain @ values[known], rel=1e-7)
        assert margin[row, -1] == pytest.approx(stats.t.ppf(0.95, df) * scale, rel=1e-7)


def test_gradient_matches_finite_differences(data):
    point = np.random.default_rng(2).normal(0, 0.5, 2 * len(PATTERNS) + 1)
    numerical = approx_fprime(point, lambda x: deviations.objective(x, data)[0], 1e-6)
    assert deviations.objective(point, data)[1] == pytest.approx(numerical, abs=1e-4)


def test_registration_lag_is_the_unregistered_share_of_a_year_within_limits():
    assert sources.registration_lag(12 / 11) == pytest.approx(1.0)
    assert (sources.registration_lag(0.8), sources.registration_lag(5.0)) == sources.LAG_LIMITS


def test_national_ratio_does_not_move_when_an_unusual_district_is_missing():
    path = np.array([1.0, 1.02, 0.99, 1.01])
    ratios = np.outer([1.0, 1.1, 1.6], path)
    ratios[2, 3] = np.nan
    shared = national.shared_ratios(ratios, np.full_like(ratios, 1000.0))
    assert shared / shared[0] == pytest.approx(path, rel=1e-9)


def test_a_minority_of_patients_does_not_speak_for_the_nation():
    ratios = np.full((3, 4), 1.1)
    ratios[1:, 3] = np.nan
    shared = national.shared_ratios(ratios, np.full_like(ratios, 1000.0))
    assert np.isnan(shared).tolist() == [False, False, False, True]


def test_national_intervals_are_calibrated_over_many_histories():
    rng = np.random.default_rng(3)
    covered = []
    for lasting in rng.uniform(size=1000):
        walk = np.cumsum(rng.normal(0, 0.005 * np.sqrt(lasting), 14))
        truth = 1.1 * np.exp(walk + rng.normal(0, 0.005 * np.sqrt(1 - lasting), 14))
        history = np.where(np.arange(14) < 10, truth, np.nan)
        centre, margin = national.forecast(history, np.full(14, 5e5), level=0.95)
        covered.append(np.abs(truth - centre)[10:] <= margin[10:])
    assert np.mean(covered, axis=0) == pytest.approx(0.95, abs=0.02)
