"""What each method would have forecast from past origins, beside what happened."""

import datetime
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.methods.cohort import Floats
from ukdemog.steps import grids
from ukdemog.steps.births import forecast_ratios
from ukdemog.steps.updating.evidence import TOP_AGE, Nation, Tables, nations
from ukdemog.steps.updating.forecast import Settings, forecast

# Five-year groups, cut for infants and at the school ages. The macro by_backtest_group agrees.
GROUP_STARTS = sorted({*range(0, TOP_AGE + 1, 5), 1, 4, 11, 16})
SCHEMA = pa.schema(
    {
        "method": pa.string(),
        "origin": pa.int32(),
        "year": pa.int32(),
        "area_code": pa.string(),
        "sex": pa.string(),
        "age_from": pa.int32(),
        "forecast": pa.float64(),
        "actual": pa.float64(),
        "has_trend": pa.bool_(),
    }
)
NOWCAST_SCHEMA = pa.schema(
    {"origin": pa.int32(), "area_code": pa.string(), "year": pa.int32(), "births": pa.float64()}
)


class Trial(NamedTuple):
    """One method's forecast from one origin. Arrays are by year, district, sex and single age."""

    method: str
    nation: Nation
    years: range
    people: Floats
    actual: Floats
    has_trend: bool


def backtest(
    tables: Tables, nowcasts: pa.Table, settings: Settings, *, min_changes: int, horizon: int
) -> pa.Table:
    """An origin needs `min_changes` years of trend, or a projection to follow."""
    found = trials(tables, nowcasts, settings, min_changes=min_changes, horizon=horizon)
    return pa.concat_tables([SCHEMA.empty_table(), *map(_to_table, found)])


def trials(
    tables: Tables, nowcasts: pa.Table, settings: Settings, *, min_changes: int, horizon: int
) -> Iterator[Trial]:
    for nation in nations(tables):
        for origin in range(nation.years.start, nation.jump_off):
            births = nowcasts.filter(pc.equal(nowcasts["origin"], origin))
            years = range(origin + 1, min(origin + horizon, nation.jump_off) + 1)
            actual = nation.estimates[nation.at(years.start) : nation.at(years.stop)]
            changes = nation.changes[: nation.at(years.start)].is_known.any(axis=1).sum()
            has_trend = bool(changes >= min_changes)
            for method, people in _methods(nation, years, births, settings, has_trend):
                yield Trial(method, nation, years, people, actual, has_trend)


def past_nowcasts(series: pa.Table, members: pa.Table, *, years: int, **settings: Any) -> pa.Table:
    """Each mid-year's births as nowcast from each origin's births and later patient counts."""
    results = [NOWCAST_SCHEMA.empty_table()]
    counted = series.filter(pc.is_valid(series["gp_count"]))
    if counted.num_rows == 0 or years == 0:
        return results[0]
    first, last = (bound.as_py() for bound in pc.min_max(counted["date"]).values())
    first = max(first, settings["train_start"])
    for origin in range(first.year + settings["min_ratios"] // 2, last.year):
        known = counted.filter(pc.less_equal(counted["date"], _mid(origin + years)))
        births = pc.if_else(
            pc.less_equal(known["date"], _mid(origin)), known["actual_births"], None
        )
        known = known.drop_columns("actual_births").append_column("actual_births", births)
        try:
            ratios = forecast_ratios(known, members, **settings)
        except InputError:
            continue  # some district had no births by then, so there was no nowcast
        mid_years = pa.array([_mid(origin + ahead) for ahead in range(years + 1)])
        rows = known.filter(pc.is_in(known["date"], mid_years)).join(ratios, ["area_code", "date"])
        columns = {
            "origin": pa.repeat(origin, len(rows)),
            "area_code": rows["area_code"],
            "year": pc.year(rows["date"]),
            "births": pc.coalesce(
                rows["actual_births"], pc.multiply(rows["ratio"], rows["gp_count"])
            ),
        }
        results.append(pa.table(columns).cast(NOWCAST_SCHEMA))
    return pa.concat_tables(results)


def _mid(year: int) -> datetime.date:
    return datetime.date(year, 7, 1)


def _methods(
    nation: Nation, years: range, births: pa.Table, settings: Settings, has_trend: bool
) -> Iterator[tuple[str, Floats]]:
    origin = years.start - 1
    at = nation.at(origin)
    estimate, published = nation.estimates[at], nation.published[at : nation.at(years.stop)]
    if np.isnan(estimate).all():
        return
    is_published = not np.isnan(published[0]).all()
    if is_published:
        yield "published", published[1:] + 0 * estimate
        with np.errstate(divide="ignore", invalid="ignore"):
            rescaled = published[1:] * estimate / published[0]
        yield "rescaled", np.where(published[0] == 0, estimate, rescaled)

    if is_published or min(nation.editions) <= origin or has_trend:
        result = forecast(nation, origin, years[-1], births, settings, is_backtest=True)
        people = np.full_like(published[1:], np.nan)
        people[:, result.has_district] = result.population
        yield "updated", people


def _to_table(trial: Trial) -> pa.Table:
    forecasts, actual = (
        np.add.reduceat(people, GROUP_STARTS, axis=-1).ravel()
        for people in (trial.people, trial.actual)
    )
    axes: grids.Axes = {
        "method": [trial.method],
        "origin": [trial.years.start - 1],
        "year": trial.years,
        "area_code": trial.nation.districts,
        "sex": grids.SEXES,
        "age_from": GROUP_STARTS,
    }
    columns = {
        **grids.key_columns(axes),
        "forecast": forecasts,
        "actual": actual,
        "has_trend": pa.repeat(trial.has_trend, len(actual)),
    }
    table = pa.table(columns).cast(SCHEMA)
    is_scored = ~np.isnan(forecasts + actual)
    return table if is_scored.all() else table.filter(is_scored)
