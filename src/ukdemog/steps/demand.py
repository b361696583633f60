"""People times rates at their health-status ages, for scripts, and as a check on the SQL."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.steps import grids
from ukdemog.steps.graduation import AGES
from ukdemog.steps.grids import SEXES, Floats
from ukdemog.steps.people import People
from ukdemog.workers import one_blas_thread

_SHIFTED = ("age_at_low_h", "age_at_median_h", "age_at_high_h")
_MEASURES = ("unadjusted", "adjusted", "adjusted_low", "adjusted_high")
_LABEL = pa.dictionary(pa.int32(), pa.string())
SCHEMA = pa.schema(
    {
        "variant": _LABEL,
        "place_code": _LABEL,
        "activity_type": _LABEL,
        "year": pa.int32(),
        **dict.fromkeys(_MEASURES, pa.float64()),
        "population": pa.float64(),
        "has_own_counts": pa.bool_(),
    }
)


@dataclass(frozen=True)
class _Curve:
    activity_type: str
    provider_code: str | None
    year: float
    count: float
    points: list[tuple[Floats, Floats]]
    """Each sex's ages and rates."""

    def at(self, ages: Floats) -> Floats:
        """Rates at the ages (… x sex x age). Below the first age a type has no activity."""
        by_sex = [
            np.interp(ages[..., sex, :], known, rates) * (known[0] <= AGES)
            for sex, (known, rates) in enumerate(self.points)
        ]
        return np.concatenate(by_sex, axis=-1)


def project_demand(
    people: Iterable[People], variants: pa.Table, curves: pa.Table, ages: pa.Table
) -> pa.Table:
    """Demand for each variant, place, activity type and year.

    A curve with a provider_code serves that place alone, in place of the national one.
    """
    rates = _curves(curves)
    tables = [SCHEMA.empty_table()]
    life_tables = {row["variant"]: row["life_table_variant"] for row in variants.to_pylist()}
    with one_blas_thread():
        for each in people if rates else ():
            shifted = grids.rows_where(ages, "life_table_variant", life_tables[each.variant])
            tables.append(_variant_demand(each, rates, shifted))
    return pa.concat_tables(tables)


def _curves(table: pa.Table) -> list[_Curve]:
    frame = table.to_pandas().sort_values("age")
    return [
        _Curve(
            activity_type,
            None if pd.isna(provider) else provider,
            rows["year"].iloc[0],
            rows["count"].iloc[0],
            [
                (rows["age"].to_numpy(float)[own], rows["rate"].to_numpy()[own])
                for own in (rows["sex"].to_numpy() == sex for sex in SEXES)
            ],
        )
        for (activity_type, provider), rows in frame.groupby(
            ["activity_type", "provider_code"], dropna=False
        )
    ]


def _variant_demand(source: People, curves: list[_Curve], shifted: pa.Table) -> pa.Table:
    places, years, people = source.places, source.years, source.grid
    ages = _health_status_ages(shifted, years)
    types = sorted({curve.activity_type for curve in curves})

    # year x place x type x (actual, low, median, high)
    demand = np.zeros((len(years), len(places), len(types), ages.shape[1]))
    has_rates, has_own = np.zeros((2, len(places), len(types)), bool)
    if national := [curve for curve in curves if curve.provider_code is None]:
        at = [types.index(curve.activity_type) for curve in national]
        rates = np.concatenate([curve.at(ages) for curve in national], axis=1)
        demand[:, :, at] = (people @ rates.mT).reshape(*people.shape[:2], len(at), -1)
        has_rates[:, at] = True
    for curve in curves:
        if curve.provider_code in places:
            place, kind = places.index(curve.provider_code), types.index(curve.activity_type)
            demand[:, place, kind] = _own_demand(curve, people[:, place], ages, years)
            has_rates[place, kind] = has_own[place, kind] = True

    totals = people.sum(axis=2)
    in_place, of_type, in_year = np.nonzero(
        has_rates[:, :, None] & np.isfinite(totals).T[:, None, :]
    )
    actual, low, median, high = demand[in_year, in_place, of_type].T
    columns = [
        _labels([source.variant], np.zeros_like(in_place)),
        _labels(places, in_place),
        _labels(types, of_type),
        np.array(years)[in_year],
        actual,
        median,
        # Where rates rise and then fall with age, the median need not lie between the other two.
        np.minimum(np.minimum(low, high), median),
        np.maximum(np.maximum(low, high), median),
        totals[in_year, in_place],
        has_own[in_place, of_type],
    ]
    return pa.table(columns, schema=SCHEMA)


def _own_demand(curve: _Curve, people: Floats, ages: Floats, years: list[int]) -> Floats:
    """The rates fit the baseline's catchment. Any other variant is scaled to the same count."""
    demand: Floats = np.einsum("yc,ypc->yp", people, curve.at(ages))
    found = demand[years.index(int(curve.year)), 0] if curve.year in years else 0
    return demand * curve.count / found if found else demand


def _health_status_ages(shifted: pa.Table, years: list[int]) -> Floats:
    """Year x (actual, low, median, high) x sex x age. Ages that are not adjusted are their own."""
    axes: grids.Axes = {"year": years, "sex": SEXES, "age": range(len(AGES))}
    points = [grids.to_grid(shifted, name, axes, "health status") for name in _SHIFTED]
    ages = np.stack([np.full_like(points[0], np.nan), *points], axis=1)
    return np.where(np.isnan(ages), AGES, ages)


def _labels(labels: Sequence[str], positions: np.typing.NDArray[np.intp]) -> pa.Array:
    return pa.DictionaryArray.from_arrays(positions.astype(np.int32), pa.array(labels, pa.string()))
