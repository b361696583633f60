"""How much `updated` has erred in every band of single ages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.methods.cohort import Floats
from ukdemog.steps.updating.backtest import Trial
from ukdemog.steps.updating.evidence import AGES

YOUNGEST, OLDEST = np.triu_indices(len(AGES))
SCHEMA = pa.schema(
    {"horizon": pa.int32(), "youngest": pa.int32(), "oldest": pa.int32(), "error": pa.float64()}
)


def band_errors(trials: Iterable[Trial]) -> pa.Table:
    """Districts' mean absolute local error in logs, for each horizon and band."""
    sums: dict[int, Floats] = defaultdict(lambda: np.zeros((2, len(YOUNGEST))))
    for trial in trials:
        if trial.method == "updated" and trial.has_trend:
            for horizon, errors in enumerate(local_errors(trial), 1):
                is_unknown = ~np.isfinite(errors)
                errors[is_unknown] = 0
                known = errors.shape[1] - np.count_nonzero(is_unknown, axis=1)
                sums[horizon] += [np.abs(errors, out=errors).sum(axis=1), known]
    results = [SCHEMA.empty_table()]
    for horizon, (total, count) in sums.items():
        errors = total / np.maximum(count, 1)
        table = pa.table([np.full(len(total), horizon), YOUNGEST, OLDEST, errors], SCHEMA.names)
        results.append(table.cast(SCHEMA).filter(count > 0))
    return pa.concat_tables(results)


def local_errors(trial: Trial) -> Iterator[NDArray[np.float32]]:
    """Each year's, by band and district, given the nation's true people unless it is an extract."""
    whole_years = trial.nation.whole_years
    for people, actual in zip(trial.people, trial.actual, strict=True):
        with np.errstate(divide="ignore", invalid="ignore"):
            if whole_years is None or trial.years.start - 1 in whole_years:
                is_scored = np.isfinite(people + actual)
                scale = actual.sum(axis=0, where=is_scored) / people.sum(axis=0, where=is_scored)
                people = people * np.where(np.isfinite(scale), scale, 1)
            errors = _in_bands(actual)
            errors /= _in_bands(people)
            np.log(errors, out=errors)
        yield errors


def _in_bands(people: Floats) -> NDArray[np.float32]:
    """Single precision is ample for a mean error, and its logarithms are much quicker."""
    up_to = np.pad(people.sum(axis=1).T.cumsum(axis=0), ((1, 0), (0, 0)))
    up_to = np.ascontiguousarray(up_to)
    bands = np.empty((len(YOUNGEST), up_to.shape[1]), np.float32)
    for youngest, first in enumerate(np.flatnonzero(YOUNGEST == OLDEST)):
        older = up_to[youngest + 1 :]
        np.subtract(older, up_to[youngest], out=bands[first : first + len(older)])
    return bands
