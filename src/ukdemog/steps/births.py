"""The births forecast and its backtest, from Arrow tables to Arrow tables.

`series` has area_code, date, gp_count and actual_births, for districts and higher areas.
`members` has area_code and district_code, a row for each district of each higher area.
"""

import datetime
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.methods.births import backtest as rolling
from ukdemog.methods.births import ets, national, pooled
from ukdemog.methods.births.panel import MONTHS_PER_STEP, Floats, Indices, Panel
from ukdemog.workers import one_blas_thread

METHODS = ("ets", "pooled")
AREAS_NAMED_IN_ERRORS = 10

FORECAST_SCHEMA = pa.schema(
    {
        "area_code": pa.string(),
        "date": pa.date32(),
        "ratio": pa.float64(),
        "ratio_lower": pa.float64(),
        "ratio_upper": pa.float64(),
        "fallback": pa.string(),
    }
)
BACKTEST_SCHEMA = pa.schema(
    {
        "method": pa.string(),
        "area_code": pa.string(),
        "origin": pa.date32(),
        "horizon_months": pa.int32(),
        "actual_births": pa.float64(),
        "predicted_births": pa.float64(),
        "interval_lower": pa.float64(),
        "interval_upper": pa.float64(),
        "fallback": pa.string(),
    }
)


@dataclass(frozen=True)
class _LabelledPanel:
    panel: Panel
    area_codes: NDArray[np.str_]
    step_dates: NDArray[np.datetime64]


def forecast_ratios(
    series: pa.Table,
    members: pa.Table,
    *,
    method: str,
    train_start: datetime.date,
    level: float = 0.95,
    min_ratios: int = 7,
    national_shock: float = national.UNSEEN_SHOCK,
) -> pa.Table:
    """Forecast each area's ratio from its last known one to the step that ends the counts."""
    if method not in METHODS:
        raise InputError(f"The births method must be {' or '.join(METHODS)}, not {method!r}.")
    _check_settings(level, min_ratios)
    if series.num_rows == 0:
        return FORECAST_SCHEMA.empty_table()
    data = _to_panel(series, members, train_start)
    panel = data.panel
    unknown = np.isnan(panel.ratios)
    if unknown.all(axis=1).any():
        raise InputError(
            f"No date since {train_start} has both births and a patient count for "
            f"{_name_areas(data.area_codes[unknown.all(axis=1)])}. Add their births and patient "
            "counts for a 1 January or 1 July, or set births_train_start earlier."
        )

    if method == "ets":
        forecast = ets.forecast(panel, level, min_ratios)
    else:
        with one_blas_thread():
            forecast = pooled.forecast(panel, pooled.fit(panel), level, min_ratios, national_shock)
    after_last_ratio = np.logical_and.accumulate(unknown[:, ::-1], axis=1)[:, ::-1]
    areas, steps = np.nonzero(after_last_ratio)
    return pa.table(
        {
            "area_code": data.area_codes[areas],
            "date": data.step_dates[steps],
            "ratio": forecast.ratio[areas, steps],
            "ratio_lower": forecast.lower[areas, steps],
            "ratio_upper": forecast.upper[areas, steps],
            "fallback": [forecast.fallbacks[area] for area in areas],
        },
        schema=FORECAST_SCHEMA,
    )


def backtest(
    series: pa.Table,
    members: pa.Table,
    *,
    train_start: datetime.date,
    level: float = 0.95,
    min_ratios: int = 7,
    horizon_months: int = 24,
    national_shock: float = national.UNSEEN_SHOCK,
) -> pa.Table:
    """Forecast known births by each method from every origin with enough ratios behind it."""
    _check_settings(level, min_ratios)
    if horizon_months < MONTHS_PER_STEP:
        raise InputError(f"The backtest's horizon must be 6 months or more, not {horizon_months}.")
    if series.num_rows == 0:
        return BACKTEST_SCHEMA.empty_table()
    data = _to_panel(series, members, train_start)
    horizon_steps = horizon_months // MONTHS_PER_STEP
    trials = rolling.run(data.panel, level, min_ratios, horizon_steps, national_shock)
    with one_blas_thread():
        tables = [_trial_table(trial, data) for trial in trials]
    return pa.concat_tables(tables) if tables else BACKTEST_SCHEMA.empty_table()


def _trial_table(trial: rolling.Trial, data: _LabelledPanel) -> pa.Table:
    rows = len(trial.areas)
    return pa.table(
        {
            "method": [trial.method] * rows,
            "area_code": data.area_codes[trial.areas],
            "origin": np.full(rows, data.step_dates[trial.origin]),
            "horizon_months": np.full(rows, (trial.target - trial.origin) * MONTHS_PER_STEP),
            "actual_births": data.panel.births[trial.areas, trial.target],
            "predicted_births": trial.predicted,
            "interval_lower": pa.array(trial.lower, mask=np.isnan(trial.lower)),
            "interval_upper": pa.array(trial.upper, mask=np.isnan(trial.upper)),
            "fallback": trial.fallbacks,
        },
        schema=BACKTEST_SCHEMA,
    )


def _check_settings(level: float, min_ratios: int) -> None:
    if not 0 < level < 1:
        raise InputError(f"The interval level must be between 0 and 1, such as 0.95, not {level}.")
    if min_ratios < 1:
        raise InputError(f"The fewest ratios to forecast from must be 1 or more, not {min_ratios}.")


def _to_panel(series: pa.Table, members: pa.Table, train_start: datetime.date) -> _LabelledPanel:
    """Lay the rows on a grid from the first ratio to the first step on or after the last count."""
    codes = series["area_code"].to_pylist()
    present = set(codes)
    pairs = zip(members["area_code"].to_pylist(), members["district_code"].to_pylist(), strict=True)
    links = sorted({(holder, district) for holder, district in pairs if holder in present})
    # A member with no rows stays in the grid, so that no higher area is summed without it.
    area_codes = np.array(sorted(present | {district for _, district in links}))
    rows = np.searchsorted(area_codes, codes)
    holders, districts = np.searchsorted(area_codes, np.array(links, str).reshape(-1, 2)).T

    dates = series["date"].cast(pa.date32()).to_numpy()
    months = dates.astype("datetime64[M]").astype(np.intp)  # since January 1970
    counts = series["gp_count"].cast(pa.float64()).to_numpy()
    births = series["actual_births"].cast(pa.float64()).to_numpy()
    _check_rows(area_codes, rows, months, counts, births)

    counted = np.isfinite(counts) & (dates >= np.datetime64(train_start))
    has_ratio = counted & np.isfinite(births) & (months % MONTHS_PER_STEP == 0)
    first, last = (months[has_ratio].min(), months[counted].max()) if has_ratio.any() else (0, 0)
    step_months = np.arange(first, last + MONTHS_PER_STEP, MONTHS_PER_STEP)
    inside = (months >= first) & (months <= step_months[-1]) & has_ratio.any()

    def on_grid(values: Floats) -> Floats:
        grid = np.full((len(area_codes), step_months[-1] - first + 1), np.nan)
        grid[rows[inside], months[inside] - first] = values[inside]
        return grid

    return _LabelledPanel(
        Panel(on_grid(births)[:, ::MONTHS_PER_STEP], on_grid(counts), holders, districts),
        area_codes,
        step_months.astype("datetime64[M]").astype("datetime64[D]"),
    )


def _check_rows(
    area_codes: NDArray[np.str_], rows: Indices, months: Indices, counts: Floats, births: Floats
) -> None:
    order = np.lexsort((months, rows))
    repeated = order[1:][(np.diff(rows[order]) == 0) & (np.diff(months[order]) == 0)]
    problems = {
        "more than one row for a month": rows[repeated],
        "a patient count that is not a positive number": rows[(counts <= 0) | np.isinf(counts)],
        "negative or infinite births": rows[(births < 0) | np.isinf(births)],
    }
    for problem, areas in problems.items():
        if len(areas):
            named = _name_areas(area_codes[np.unique(areas)])
            raise InputError(f"The births series has {problem} in {named}.")


def _name_areas(codes: NDArray[np.str_]) -> str:
    named = ", ".join(codes[:AREAS_NAMED_IN_ERRORS])
    others = len(codes) - AREAS_NAMED_IN_ERRORS
    return f"{named} and {others} more" if others > 0 else named
