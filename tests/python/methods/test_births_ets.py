"""The ETS method against statsforecast, and the corrections that give R's answers."""

import numpy as np
import pytest
from statsforecast.models import AutoETS

from ukdemog.methods.births import ets
from ukdemog.methods.births.fallbacks import normal_quantile


def level_series():
    return 1.1 + np.random.default_rng(0).normal(0, 0.02, 12)


def damped_series():
    noise = np.random.default_rng(1).normal(0, 0.002, 24)
    return 1.0 + 0.05 * np.cumsum(0.88 ** np.arange(24)) + noise


def trending_series():
    return 1.0 + 0.01 * np.arange(16) + np.random.default_rng(2).normal(0, 0.004, 16)


@pytest.mark.parametrize(
    ("series", "name", "parameters"),
    [
        (level_series(), "ETS(A,N,N)", 2),
        (trending_series(), "ETS(A,A,N)", 4),
        (damped_series(), "ETS(A,Ad,N)", 5),
    ],
)
def test_first_step_is_auto_ets_with_the_variance_that_r_uses(series, name, parameters):
    model = AutoETS(model="AZN").fit(series)
    theirs = model.predict(1, level=[95])
    assert model.model_["method"] == name

    mean, deviation = ets.fit(series).project(1)

    spare = len(series) - parameters
    narrowed = (theirs["hi-95"] - theirs["mean"]) * np.sqrt((spare - 2) / spare)
    assert mean == pytest.approx(theirs["mean"], rel=1e-12)
    assert normal_quantile(0.95) * deviation == pytest.approx(narrowed, rel=1e-9)


def test_each_step_of_a_damped_trend_is_phi_times_the_last():
    smoother = ets.fit(damped_series())
    moves = np.diff(smoother.project(6)[0], prepend=smoother.level)
    assert smoother.phi < 0.98
    assert moves[1:] / moves[:-1] == pytest.approx(smoother.phi, rel=1e-9)


def test_projection_matches_paths_of_the_state_equations():
    smoother = ets.Smoother(level=1.0, trend=0.1, alpha=0.5, beta=0.3, phi=0.8, variance=0.01)
    rng = np.random.default_rng(3)
    level, trend, paths = 1.0, 0.1, []
    for errors in rng.normal(0, 0.1, (5, 200_000)):
        paths.append(level + 0.8 * trend + errors)
        level, trend = level + 0.8 * trend + 0.5 * errors, 0.8 * trend + 0.3 * errors

    mean, deviation = smoother.project(5)

    assert mean == pytest.approx(np.mean(paths, axis=1), abs=0.002)
    assert deviation == pytest.approx(np.std(paths, axis=1), rel=0.01)


def test_a_bridged_gap_adds_no_degree_of_freedom():
    gapped, bridged = level_series(), level_series()
    gapped[5], bridged[5] = np.nan, (bridged[4] + bridged[6]) / 2
    assert ets.fit(gapped).level == pytest.approx(ets.fit(bridged).level)
    assert ets.fit(gapped).variance == pytest.approx(ets.fit(bridged).variance * 10 / 9)


def test_a_refusal_by_statsforecast_is_a_fit_error():
    with pytest.raises(ets.FitError):
        ets.fit(level_series()[: ets.FEWEST_RATIOS - 1])
