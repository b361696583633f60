"""The GLA's method: exponential smoothing of each area's ratio, giving R's answers."""

from dataclasses import dataclass

import numpy as np

from ukdemog.methods.births import fallbacks
from ukdemog.methods.births.panel import Floats, Forecast, Panel

FEWEST_RATIOS = 7  # statsforecast refuses shorter series


class FitError(Exception):
    """statsforecast found no usable model."""


@dataclass(frozen=True)
class Smoother:
    """A fitted additive model at the end of its series. No trend is trend = beta = 0."""

    level: float
    trend: float
    alpha: float
    beta: float
    phi: float
    variance: float

    def project(self, steps: int) -> tuple[Floats, Floats]:
        """Means and standard deviations for the coming steps.

        statsforecast's own damped-trend forecasts are wrong from the second step.
        """
        damping = np.cumsum(self.phi ** np.arange(1.0, steps + 1))
        echoes = (self.alpha + self.beta * damping) ** 2
        earlier_echoes = np.cumsum(echoes) - echoes
        return self.level + self.trend * damping, np.sqrt(self.variance * (1 + earlier_echoes))


def fit(ratios: Floats) -> Smoother:
    """Fit `AutoETS(model="AZN")` to the span of the known ratios, bridging gaps linearly."""
    # The import takes seconds. ets_f is the whole of AutoETS.fit, without the other models.
    from statsforecast.ets import ets_f

    known = np.flatnonzero(np.isfinite(ratios))
    bridged = np.interp(np.arange(known[0], known[-1] + 1), known, ratios[known])
    try:
        with np.errstate(all="ignore"):  # candidates too large for the series divide by zero
            model = ets_f(bridged, m=1, model="AZN")
    except Exception as error:  # statsforecast raises bare Exceptions
        raise FitError(str(error)) from error

    alpha, beta, _, phi = model["par"][:4]
    has_trend, is_damped = model["components"][1] != "N", model["components"][3] == "D"
    # R divides by n - p, statsforecast by n - p - 2; its n_params is p + 1.
    degrees_of_freedom = len(known) - (model["n_params"] - 1)
    smoother = Smoother(
        level=model["states"][-1, 0],
        trend=model["states"][-1, 1] if has_trend else 0.0,
        alpha=alpha,
        beta=beta if has_trend else 0.0,
        phi=phi if is_damped else 1.0,
        variance=np.sum(model["residuals"] ** 2) / degrees_of_freedom,
    )
    if not np.isfinite(list(vars(smoother).values())).all():
        raise FitError("the fitted model is not finite")
    return smoother


def forecast(panel: Panel, level: float, min_ratios: int) -> Forecast:
    """Forecast every area, higher areas too, from its own ratios alone."""
    min_ratios = max(min_ratios, FEWEST_RATIOS)
    labels = fallbacks.diagnose(panel, min_ratios)
    quantile = fallbacks.normal_quantile(level)
    centre, margin = np.empty_like(panel.ratios), np.empty_like(panel.ratios)
    for area, ratios in enumerate(panel.ratios):
        centre[area], margin[area] = fallbacks.carry_forward(ratios, panel.step_counts[area], level)
        known = np.flatnonzero(np.isfinite(ratios))
        if len(known) < min_ratios or fallbacks.is_constant(ratios):
            continue
        start = known[-1] + 1
        try:
            mean, deviation = fit(ratios).project(len(ratios) - start)
        except FitError:
            labels[area] = fallbacks.FIT_FAILED
        else:
            centre[area, start:], margin[area, start:] = mean, quantile * deviation
    return Forecast.around(centre, margin, labels)
