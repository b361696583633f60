import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, stats

from ukdemog.methods.split_normal import SplitNormal, fit_to_gamma, largest_gap

EXPERTS = (0.44, 2.36, 50.6)
SKEWED = SplitNormal(mode=3, sd_left=0.5, sd_right=2)


def test_the_experts_gamma_gives_the_documented_fit():
    fit = fit_to_gamma(*EXPERTS)
    assert np.round([fit.mode, fit.sd_left, fit.sd_right], 5).tolist() == [
        0.46688,
        0.01432,
        0.03765,
    ]
    assert round(largest_gap(fit, *EXPERTS), 4) == 0.0235
    assert fit_to_gamma(*EXPERTS) == fit


@pytest.mark.parametrize("shape", [1.01, 1.5, 2.36, 12, 900])
def test_no_other_sds_fit_better(shape):
    gamma = stats.gamma(shape, loc=-2, scale=1 / 7)
    points = np.linspace(gamma.ppf(0) - 0.1, gamma.ppf(1 - 1e-9), 20_000)
    points = np.append(points, gamma.ppf(0))
    target = gamma.cdf(points)
    fit = fit_to_gamma(-2, shape, 7)
    gap = np.abs(fit.cdf(points) - target).max()
    assert largest_gap(fit, -2, shape, 7) == pytest.approx(gap, abs=1e-6)
    factors = [0.5, 0.9, 0.99, 1, 1.01, 1.1, 2]
    rivals = [
        SplitNormal(fit.mode, fit.sd_left * left, fit.sd_right * right)
        for left in factors
        for right in factors
    ]
    assert min(np.abs(rival.cdf(points) - target).max() for rival in rivals) == gap


@pytest.mark.parametrize("x", [1, 2.9, 3, 3.1, 9])
def test_the_cdf_is_the_integral_of_two_half_bells(x):
    def bell(at):
        return np.exp(-(((at - 3) / (0.5 if at < 3 else 2)) ** 2) / 2)

    def area(end):
        return integrate.quad(bell, -10, min(end, 3))[0] + integrate.quad(bell, 3, max(end, 3))[0]

    assert SKEWED.cdf(x) == pytest.approx(area(x) / area(40), abs=1e-10)


def test_quantiles_invert_the_cdf():
    probabilities = np.linspace(0, 1, 101)
    assert_allclose(SKEWED.cdf(SKEWED.quantile(probabilities)), probabilities, atol=1e-12)
    assert SKEWED.quantile(0.2) == pytest.approx(3)


@pytest.mark.parametrize(
    ("gamma", "message"),
    [
        ((0, 1, 1), "shape"),
        ((0, np.nan, 1), "shape"),
        ((0, 2, 0), "rate"),
        ((0, 2, -1), "rate"),
        ((np.inf, 2, 1), "shift"),
    ],
)
def test_a_gamma_with_no_peak_is_refused(gamma, message):
    with pytest.raises(ValueError, match=message):
        fit_to_gamma(*gamma)
    with pytest.raises(ValueError, match=message):
        largest_gap(SKEWED, *gamma)


def test_impossible_sds_and_probabilities_are_refused():
    with pytest.raises(ValueError, match="positive sds"):
        SplitNormal(0, -1, 1)
    with pytest.raises(ValueError, match="probability"):
        SKEWED.quantile(95)
