"""The pooled method: the national ratio times each district's deviation, summed upwards."""

from dataclasses import dataclass

import numpy as np

from ukdemog.methods.births import deviations, fallbacks, national, sources
from ukdemog.methods.births.panel import (
    MONTHS_PER_STEP,
    Flags,
    Floats,
    Forecast,
    Panel,
    latest_known,
)


@dataclass(frozen=True)
class _Pool:
    """The districts that the model describes, split into the nation and their deviations."""

    national_ratio: Floats
    national_margin: Floats
    deviations: deviations.Deviations


def fit(panel: Panel) -> deviations.Parameters | None:
    """Choose parameters from the data up to the last ratio; None if no district can be pooled."""
    rows = _poolable(panel)
    if not rows.any():
        return None
    history = panel.select(rows)
    history = history.through(_last_ratio_step(history))
    return deviations.fit(_pool(history, 0.0, 0.0).deviations)  # fitting reads no margins


def forecast(
    panel: Panel,
    parameters: deviations.Parameters | None,
    level: float,
    min_ratios: int,
    national_shock: float = national.UNSEEN_SHOCK,
) -> Forecast:
    """Forecast every area with the parameters from `fit`, using all the counts in the panel."""
    rows = _poolable(panel)
    ratio, own_margin = np.zeros_like(panel.ratios), np.zeros_like(panel.ratios)
    for row in np.flatnonzero(panel.is_district & ~rows):
        ratio[row], own_margin[row] = fallbacks.carry_forward(
            panel.ratios[row], panel.step_counts[row], level
        )

    if parameters is None:
        shock = fallbacks.random_walk_margin(panel.ratios, fallbacks.ASSUMED_SHOCK, level)
    else:
        pool = _pool(panel.select(rows), level, national_shock)
        deviation, log_margin = deviations.predict(pool.deviations, parameters, level)
        ratio[rows] = pool.national_ratio * np.exp(deviation)
        own_margin[rows] = ratio[rows] * log_margin
        shock = pool.national_margin / pool.national_ratio

    # A higher area can lack a ratio at a step where most of its districts have theirs.
    known = np.isfinite(panel.ratios)
    ratio = np.where(known, panel.ratios, ratio)
    own_margin = np.where(known, 0.0, own_margin)
    shared_margin = np.where(known, 0.0, ratio * shock)

    # Districts' own errors partly cancel in a sum. The national shock does not.
    patients = latest_known(panel.counts)[:, ::MONTHS_PER_STEP]
    total_patients = panel.sum_districts(patients)
    own_squares = panel.sum_districts((own_margin * patients) ** 2)
    shared = panel.sum_districts(shared_margin * patients)
    return Forecast.around(
        panel.sum_districts(ratio * patients) / total_patients,
        np.sqrt(own_squares + shared**2) / total_patients,
        _labels(panel, min_ratios),
    )


def _poolable(panel: Panel) -> Flags:
    """Districts with some births and a ratio that moves; others would distort the variances."""
    constant = np.array([fallbacks.is_constant(ratios) for ratios in panel.ratios])
    return np.asarray(panel.is_district & (panel.ratios > 0).any(axis=1) & ~constant)


def _last_ratio_step(panel: Panel) -> int:
    return int(np.flatnonzero(np.isfinite(panel.ratios).any(axis=0))[-1])


def _pool(districts: Panel, level: float, national_shock: float) -> _Pool:
    ratios = np.where(districts.ratios > 0, districts.ratios, np.nan)  # zero has no logarithm
    shared = national.shared_ratios(ratios, districts.step_counts)
    centre, margin = national.forecast(shared, np.nansum(districts.step_counts, axis=0), level)
    # For breaks of a kind that the history does not hold.
    margin = np.hypot(margin, centre * fallbacks.random_walk_margin(shared, national_shock, level))

    months = np.flatnonzero(np.isfinite(districts.counts).all(axis=0))
    counts = districts.counts[:, months]
    lag = sources.registration_lag(float(np.nanmean(shared)))
    return _Pool(
        centre,
        margin,
        deviations.Deviations(
            count_changes=np.diff(np.log(counts / counts.sum(axis=0)), axis=1),
            ratios=np.log(ratios / centre),
            sizes=np.nanmean(districts.through(_last_ratio_step(districts)).counts, axis=1),
            patterns=sources.covariances(ratios.shape[1], months, lag),
        ),
    )


def _labels(panel: Panel, min_ratios: int) -> list[str | None]:
    labels = fallbacks.diagnose(panel, min_ratios)
    troubled = panel.sum_districts(np.array([label is not None for label in labels], np.float64))
    return [
        label or (fallbacks.DISTRICT_FALLBACK if districts else None)
        for label, districts in zip(labels, troubled, strict=True)
    ]
