"""The part of the ratio that all districts share, and its forecast."""

import numpy as np
from scipy.special import softmax, stdtrit

from ukdemog.methods.births import fallbacks
from ukdemog.methods.births.panel import Floats

FEWEST_RATIOS = 4  # with fewer, the forecast's t distribution has no variance
LASTING_SHARES = (np.arange(20) + 0.5) / 20  # a flat prior on the share of a shock that lasts
SCALING_ROUNDS = 20
# A prior, not a fit: as much doubt as a lasting break of 2% once in eight years.
UNSEEN_SHOCK = 0.005


def shared_ratios(ratios: Floats, counts: Floats) -> Floats:
    """The national ratio at each step, unmoved by which districts happen to be missing.

    Fits births = count x district effect x national ratio by proportional scaling. A step
    with under half of the best step's patients says little of the nation, and is left NaN.
    """
    known = np.isfinite(ratios)
    births, patients = np.where(known, ratios * counts, 0.0), np.where(known, counts, 0.0)
    steps = known.any(axis=0)
    births, patients = births[:, steps], patients[:, steps]
    effects = np.ones(len(ratios))
    for _ in range(SCALING_ROUNDS):
        national = births.sum(axis=0) / (effects @ patients)
        effects = births.sum(axis=1) / (patients @ national)

    represented = (patients.sum(axis=1) / known.sum(axis=1)) @ known[:, steps]
    shared = np.full(ratios.shape[1], np.nan)
    shared[steps] = np.where(represented >= represented.max() / 2, national, np.nan)
    return shared


def forecast(ratios: Floats, counts: Floats, level: float) -> tuple[Floats, Floats]:
    """The national ratio and its margin at every step; known steps have no margin.

    The log ratio is a random walk plus noise. A dozen points cannot tell how the variance
    divides between the two, so every division is tried and weighted by its likelihood.
    """
    known = np.isfinite(ratios)
    if known.sum() < FEWEST_RATIOS or fallbacks.is_constant(ratios):
        return fallbacks.carry_forward(ratios, counts, level)

    # Measuring from the first known step removes the unknown starting level.
    first, *later = np.flatnonzero(known)
    steps = np.arange(len(ratios))
    lasting = LASTING_SHARES[:, None, None]
    raw = lasting * np.minimum.outer(steps, steps) + (1 - lasting) * np.eye(len(steps))
    from_first = np.eye(len(steps)) - (steps == first)
    covariance = from_first @ raw @ from_first.T
    changes = np.log(ratios[later] / ratios[first])

    cross = covariance[:, :, later]
    precision = np.linalg.inv(cross[:, later])
    gain = cross @ precision
    scales = precision @ changes @ changes / len(later)
    weights = softmax((np.linalg.slogdet(precision)[1] - len(later) * np.log(scales)) / 2)

    means = gain @ changes
    unexplained = np.diagonal(covariance, axis1=1, axis2=2) - (gain * cross).sum(axis=2)
    mean = weights @ means
    variance = weights @ (scales[:, None] * unexplained + (means - mean) ** 2)
    centre = ratios[first] * np.exp(mean)
    quantile = stdtrit(len(later), (1 + level) / 2)
    return centre, centre * quantile * np.sqrt(np.where(known, 0.0, variance))
