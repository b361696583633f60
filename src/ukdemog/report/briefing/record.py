"""How hospitals' forecasts have fared, for a trust or for an area's trusts together."""

from dataclasses import dataclass, replace

from ukdemog.report.packing import by_first
from ukdemog.source import Row, Source

_OF_TRUSTS = """
    select measure, method, mape, no_change_mape, coverage, source = 'folder'
    from hospital_record where mape is not null
"""
_OF_AREAS = """
    select
        measure, method, weighted_avg(mape, forecasts), weighted_avg(no_change_mape, forecasts),
        weighted_avg(coverage, ranges), true
    from hospital_accuracy_by_size where size = '{size}' group by all
"""
# The longest horizons of the errors and ranges behind seeds/hospital_past.csv, which omits them.
PUBLISHED_HORIZONS = {("beds_occupied", "central"): (14, 13), ("admissions", "central"): (2, 1)}


@dataclass(frozen=True)
class Backtest:
    measure: str
    method: str
    error: float
    no_change_error: float
    """Both are means in per cent, over the same forecasts."""
    coverage: float | None
    is_own: bool
    """It is from the data folder, and not the record that is kept for a short history."""
    horizon: int | None = None
    range_horizon: int | None = None
    """The most years ahead at which a forecast, and a range, could be checked."""


def read_backtests(source: Source, method: str, size: str | None = None) -> list[Backtest]:
    """Those of beds and of admissions. `size` is an area's level, or None for a trust."""
    if not source.offers("hospital_accuracy_by_size" if size else "hospital_record"):
        return []
    found = by_first(source.rows(_OF_AREAS.format(size=size) if size else _OF_TRUSTS))
    return [
        _with_horizons(source, Backtest(measure, *row), size)
        for measure in ("beds_occupied", "admissions")
        for row in found.get(measure, [])
        if row[0] == method
    ]


def _with_horizons(source: Source, backtest: Backtest, size: str | None) -> Backtest:
    key = backtest.measure, backtest.method
    mart = "hospital_accuracy_by_size" if size else "hospital_accuracy"
    found: Row = (None, None)
    if not backtest.is_own:
        found = PUBLISHED_HORIZONS.get(key, found)
    elif source.offers(mart):
        # The record's own `longest_horizon` is that which three origins have reached.
        [found] = source.rows(
            "select max(horizon_years) filter (mape is not null), "
            "max(horizon_years) filter (coverage is not null) "
            f"from {mart} where measure = $1 and method = $2" + " and size = $3" * bool(size),
            *(*key, *filter(None, [size])),
        )
    return replace(backtest, horizon=found[0], range_horizon=found[1])


def untested_years(source: Source) -> list[int]:
    """The gaps in the history of beds, which no backtest could use."""
    years = source.years("hospital_history where measure = 'beds_occupied'")
    return [year for year in range(years[0], years[-1]) if year not in years] if years else []
