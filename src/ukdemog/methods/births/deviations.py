"""How each district's ratio departs from the nation's: one Student-t process for all.

Every source of movement has a variance a / size + b. Given those, a district's past ratios
and the monthly path of its counts are jointly normal with its future ratios, apart from a
volatility of its own, which makes the whole a multivariate t.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import digamma, gammaln, stdtrit

from ukdemog.methods.births.panel import Floats

# Vague priors, which matter only when there are few districts or few ratios. Each part of
# each source is about 1% in a district of 1,000 patients, give or take a factor of e.
REFERENCE_SIZE = 1000.0
PRIOR_VARIANCE = 0.01**2
PRIOR_LOG_VARIANCE_SD = 2.0
PRIOR_TAIL_DF = 10.0
PRIOR_LOG_TAIL_DF_SD = 1.0
SEARCH_PRIOR_SDS = 5.0


@dataclass(frozen=True)
class Deviations:
    """Districts' logs less the nation's, and the covariance patterns that explain them."""

    count_changes: Floats  # district x change
    ratios: Floats  # district x step, NaN where unknown
    sizes: Floats  # mean patients
    patterns: Floats  # source x (change, then step) x (change, then step)

    @property
    def smallness(self) -> Floats:
        return REFERENCE_SIZE / self.sizes

    @property
    def known_ratios(self) -> Floats:
        return np.asarray(np.isfinite(self.ratios).sum(axis=1), np.float64)


@dataclass(frozen=True)
class Parameters:
    variances: Floats  # (part that shrinks with size, part that does not) x source
    tail_df: float  # the smaller, the more districts differ in volatility


@dataclass(frozen=True)
class _GivenCounts:
    """The distribution of each district's ratios once its count changes are known."""

    rotation: Floats  # makes the count changes independent in every district at once
    count_scores: Floats  # rotated count changes over their variances
    gain: Floats  # from rotated count changes to ratios
    mean: Floats
    covariance: Floats
    precision: Floats  # of the known ratios, and zero elsewhere
    log_determinant: Floats
    ratio_scores: Floats  # precision x residual
    misfit: Floats  # residual x precision x residual


def fit(data: Deviations) -> Parameters:
    """Choose the parameters that best explain the known ratios, given the counts.

    The counts far outnumber the ratios. Fitting their likelihood too would tune the model
    to forecast counts, which is not the job.
    """
    start = np.zeros(2 * len(data.patterns) + 1)
    result = minimize(
        objective,
        start,
        args=(data,),
        jac=True,
        method="L-BFGS-B",
        bounds=[(-SEARCH_PRIOR_SDS, SEARCH_PRIOR_SDS)] * len(start),
        options={"ftol": 1e-6, "maxiter": 100},
    )
    return _parameters(result.x)


def predict(data: Deviations, parameters: Parameters, level: float) -> tuple[Floats, Floats]:
    """Each district's log deviation and its margin at every step."""
    given = _given_counts(data, parameters)
    mean = given.mean + _apply(given.covariance, given.ratio_scores)
    explained = ((given.covariance @ given.precision) * given.covariance).sum(axis=2)
    variance = np.maximum(np.diagonal(given.covariance, axis1=1, axis2=2) - explained, 0.0)
    df = parameters.tail_df + data.known_ratios
    volatility = (parameters.tail_df + given.misfit) / df
    quantile = stdtrit(df, (1 + level) / 2)
    return mean, quantile[:, None] * np.sqrt(volatility[:, None] * variance)


def objective(point: Floats, data: Deviations) -> tuple[float, Floats]:
    """Minus the log posterior for each district, and its gradient.

    `point` is the log parameters' distance from the prior, in prior standard deviations.
    """
    parameters = _parameters(point)
    given = _given_counts(data, parameters)
    prior_df, df = parameters.tail_df, parameters.tail_df + data.known_ratios
    log_misfit = np.log(prior_df + given.misfit)
    losses = (given.log_determinant + df * log_misfit - prior_df * np.log(prior_df)) / 2
    losses += gammaln(prior_df / 2) - gammaln(df / 2)

    trust = df / (prior_df + given.misfit)
    df_slopes = log_misfit + trust - np.log(prior_df) - 1 + digamma(prior_df / 2) - digamma(df / 2)
    gradient = np.append(
        _variance_slopes(data, given, trust) * parameters.variances * PRIOR_LOG_VARIANCE_SD,
        df_slopes.sum() / 2 * prior_df * PRIOR_LOG_TAIL_DF_SD,
    )
    districts = len(data.sizes)
    return float(losses.sum() + point @ point / 2) / districts, (gradient + point) / districts


def _parameters(point: Floats) -> Parameters:
    return Parameters(
        PRIOR_VARIANCE * np.exp(PRIOR_LOG_VARIANCE_SD * point[:-1]).reshape(2, -1),
        PRIOR_TAIL_DF * np.exp(PRIOR_LOG_TAIL_DF_SD * point[-1]),
    )


def _given_counts(data: Deviations, parameters: Parameters) -> _GivenCounts:
    changes = data.count_changes.shape[1]
    counts, ratios = slice(changes), slice(changes, None)
    shrinking, fixed = np.tensordot(parameters.variances, data.patterns, axes=1)
    smallness = data.smallness[:, None, None]

    # Diagonalising both parts together spares a large inverse for every district.
    whiten = np.linalg.inv(np.linalg.cholesky((shrinking + fixed)[counts, counts]))
    fixed_share, axes = np.linalg.eigh(whiten @ fixed[counts, counts] @ whiten.T)
    rotation = whiten.T @ axes
    count_variances = data.smallness[:, None] * (1 - fixed_share) + fixed_share
    rotated = data.count_changes @ rotation

    cross = smallness * (shrinking[ratios, counts] @ rotation) + fixed[ratios, counts] @ rotation
    gain = cross / count_variances[:, None, :]
    mean = _apply(gain, rotated)
    covariance = smallness * shrinking[ratios, ratios] + fixed[ratios, ratios]
    covariance -= gain @ cross.transpose(0, 2, 1)

    # The identity stands in for unknown ratios, so that all districts invert in one batch.
    known = np.isfinite(data.ratios)
    both_known = known[:, :, None] & known[:, None, :]
    padded = np.where(both_known, covariance, np.eye(known.shape[1]))
    precision = np.linalg.inv(padded) * both_known
    residuals = np.where(known, data.ratios - mean, 0.0)
    ratio_scores = _apply(precision, residuals)
    return _GivenCounts(
        rotation=rotation,
        count_scores=rotated / count_variances,
        gain=gain,
        mean=mean,
        covariance=covariance,
        precision=precision,
        log_determinant=np.linalg.slogdet(padded)[1],
        ratio_scores=ratio_scores,
        misfit=(residuals * ratio_scores).sum(axis=1),
    )


def _variance_slopes(data: Deviations, given: _GivenCounts, trust: Floats) -> Floats:
    """The slope of the summed losses in each variance.

    With U = [-gain, I], a = U' ratio_scores and g = [count_scores, 0], a district's slope in
    its joint covariance is (U' precision U - trust (aa' + ag' + ga')) / 2.
    """
    districts, steps, changes = given.gain.shape
    identity = np.broadcast_to(np.eye(steps), (districts, steps, steps))
    to_residuals = np.concatenate([-given.gain, identity], axis=2)
    weighted = given.precision @ to_residuals
    a = _apply(to_residuals.transpose(0, 2, 1), given.ratio_scores)
    g = np.pad(given.count_scores, ((0, 0), (0, steps)))
    unrotate = np.eye(changes + steps)
    unrotate[:changes, :changes] = given.rotation

    slopes = []
    for multiplier in (data.smallness, np.ones(districts)):
        slope = np.tensordot(to_residuals * multiplier[:, None, None], weighted, ([0, 1], [0, 1]))
        # The patterns are symmetric, so 2ag' does for ag' + ga'.
        slope -= (a.T * multiplier * trust) @ (a + 2 * g)
        slopes.append(np.tensordot(data.patterns, unrotate @ slope @ unrotate.T) / 2)
    return np.array(slopes)


def _apply(matrices: Floats, vectors: Floats) -> Floats:
    """Multiply each district's vector by its own matrix."""
    return (matrices @ vectors[:, :, None])[:, :, 0]
