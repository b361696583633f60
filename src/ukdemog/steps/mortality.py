"""The mortality forecast, from an Arrow table to an Arrow table."""

import numpy as np
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.methods.mortality import fit_exponential
from ukdemog.steps import grids

SCHEMA = pa.schema(
    {
        "sex": pa.string(),
        "age": pa.int32(),
        "year": pa.int32(),
        "qx": pa.float64(),
        "is_observed": pa.bool_(),
        "is_bounded": pa.bool_(),
    }
)
SOURCE = "cohort/ (mortality)"
_ORIGIN_YEAR = 1980
"""Where the trend counts time from. It changes the level parameter, and no rate."""


def forecast_mortality(observed: pa.Table, *, last_year: int) -> pa.Table:
    """Observed rates, and the trend through all of them in every other year to `last_year`."""
    if observed.num_rows == 0:
        return SCHEMA.empty_table()
    ages, known_years = grids.distinct(observed, "age"), grids.distinct(observed, "year")
    if len(known_years) < 2:
        raise InputError(
            f"{SOURCE}: a trend needs two years or more, but there is only {known_years[0]}."
        )
    if last_year < known_years[0]:
        raise InputError(
            f"{SOURCE}: starts in {known_years[0]}, after the last year to forecast, {last_year}. "
            "Set the var simple_last_year later."
        )
    known_axes: grids.Axes = {"sex": grids.SEXES, "age": ages, "year": known_years}
    known = grids.to_grid(observed, "qx", known_axes, SOURCE)
    grids.require_values(known, known_axes, SOURCE, 0, 1)
    trend = fit_exponential(np.array(known_years, float) - _ORIGIN_YEAR, known)

    years = range(known_years[0], last_year + 1)
    axes: grids.Axes = {**known_axes, "year": years}
    qx = trend.at(np.array(years, float) - _ORIGIN_YEAR)
    is_observed = np.isin(years, known_years)
    qx[..., is_observed] = known[..., : is_observed.sum()]
    return pa.table(
        {
            **grids.key_columns(axes),
            "qx": np.minimum(qx, 1).ravel(),
            "is_observed": np.broadcast_to(is_observed, qx.shape).ravel(),
            "is_bounded": (qx > 1).ravel(),
        }
    ).cast(SCHEMA)
