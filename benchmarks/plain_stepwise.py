"""The stepwise flow fits in plain Python, a cell at a time, to time and test against."""

import math

TIE = 1e-9
FLOOR = 0.5


def fit_net(
    inflow: float, outflow: float, target: float, jump_scale: float = 10
) -> tuple[float, float]:
    return _fit(inflow, outflow, target, 1, -1, jump_scale)


def split_total(
    international: float, domestic: float, total: float, confidence: float, jump_scale: float = 10
) -> tuple[float, float]:
    return _fit(international, domestic, total, confidence, 1, jump_scale)


def _fit(
    first: float, second: float, target: float, confidence: float, sign: int, jump_scale: float
) -> tuple[float, float]:
    """Make first + sign * second equal the target."""
    if first + sign * second == target:
        return first, second
    first_mean, second_mean = max(first, FLOOR), max(second, FLOOR)

    def log_likelihood(one: float, other: float) -> float:
        return confidence * _log_poisson(one, first_mean) + _log_poisson(other, second_mean)

    first, second = round(first_mean), round(second_mean)
    while abs(gap := target - (first + sign * second)) > 0.5:
        step = math.copysign(math.ceil(abs(gap) / jump_scale), gap)
        if log_likelihood(first + step, second) > log_likelihood(first, second + sign * step) + TIE:
            first += step
        else:
            second += sign * step
    if first >= second and first + gap >= 0:
        return first + gap, second
    return first, second + sign * gap


def _log_poisson(count: float, mean: float) -> float:
    return count * math.log(mean) - mean - math.lgamma(count + 1) if count >= 0 else -math.inf
