"""The reasons why a district's births and patient counts move, as covariance patterns.

Each source turns independent monthly shocks into a path of log annual births and a path of
log patients aged 0. The patterns follow from the mechanism; only their sizes are estimated.
"""

import numpy as np

from ukdemog.methods.births.panel import MONTHS_PER_STEP, Floats, Indices

AGES = np.arange(12)  # in completed months
LAG_LIMITS = (0.25, 3.0)  # months; a ratio that implies more or less is not explained by lag
LEVEL_SCALE = 10.0  # districts differ from each other far more than from month to month


def registration_lag(ratio: float) -> float:
    """The mean months from birth to registration that would explain a typical ratio."""
    return float(np.clip(12 * (1 - 1 / ratio), *LAG_LIMITS))


def covariances(steps: int, count_months: Indices, lag: float) -> Floats:
    """One covariance matrix for each source, at a size of one.

    Rows and columns are the changes in log count between the given months, followed by the
    log ratio at each step.
    """
    step_months = np.arange(steps) * MONTHS_PER_STEP
    patterns = []
    for births, patients in _responses(step_months[-1] + 1, lag):
        response = np.vstack(
            [np.diff(patients[count_months], axis=0), (births - patients)[step_months]]
        )
        patterns.append(response @ response.T)
    return np.array(patterns)


def _responses(months: int, lag: float) -> list[tuple[Floats, Floats]]:
    """For each source, the response of births and of patients, by month and shock."""
    shocks = months + len(AGES) - 1  # the first month's babies were born over the year before

    def by_age(weights: Floats) -> Floats:
        cohorts = [np.eye(months, shocks, AGES[-1] - age) for age in AGES]
        return np.tensordot(weights, cohorts, axes=1)

    registered = 1 - lag * (np.exp(-AGES / lag) - np.exp(-(AGES + 1) / lag))
    born = by_age(np.full(len(AGES), 1 / len(AGES)))
    listed = by_age(registered / registered.sum())
    # A child who moves stays in the count until turning one, so the effect fades over a year.
    still_under_one = 1 - (AGES + 0.5) / len(AGES)
    moved = by_age(still_under_one / np.linalg.norm(still_under_one))
    this_month = by_age((AGES == 0).astype(np.float64))
    walk = np.tri(shocks) / np.sqrt(12)
    slope = np.arange(shocks)[:, None] / 12
    untouched = np.zeros_like(born)
    return [
        (born * np.sqrt(12), listed * np.sqrt(12)),  # chance in each month's births
        (born @ walk, listed @ walk),  # lasting changes in fertility
        (born @ slope, listed @ slope),  # a steady trend in fertility
        (untouched, moved),  # infants moving in and out
        (untouched, this_month),  # noise in one month's extract
        (untouched, this_month @ walk),  # lasting changes in who is on the lists
        (np.zeros((months, 1)), np.full((months, 1), LEVEL_SCALE)),  # the district's usual level
    ]
