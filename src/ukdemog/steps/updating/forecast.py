"""The variant `updated`, from any origin."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.methods import updating
from ukdemog.methods.cohort import Floats
from ukdemog.methods.updating import Change, Outlook, Weights
from ukdemog.steps import grids
from ukdemog.steps.updating.evidence import AGES, Nation, Tables, nations

SCHEMA = pa.schema(
    {
        "area_code": pa.string(),
        "sex": pa.string(),
        "age": pa.int32(),
        "year": pa.int32(),
        "population": pa.float64(),
        "is_controlled": pa.bool_(),
    }
)


@dataclass(frozen=True)
class Settings:
    trend_weight: float
    trend_decay: float
    trend_damping: float
    trend_years: int
    shock: float
    whole_nation_share: float
    """Districts with less of their nation are an extract, where `whole_years` does not say."""
    trend_fading: Mapping[int, float] = field(default_factory=dict)
    """How many times as fast the trend's weight fades, from each of these ages."""

    @classmethod
    def from_vars(cls, var: Mapping[str, Any]) -> Self:
        names = ("trend_weight", "trend_decay", "trend_damping", "trend_years", "shock")
        return cls(
            **{name: var[f"updated_{name}"] for name in names},
            whole_nation_share=0,
            trend_fading={int(age): speed for age, speed in var["updated_trend_fading"].items()},
        )

    @property
    def weights(self) -> Weights:
        fading = np.ones(len(AGES))
        for age, speed in sorted(self.trend_fading.items()):
            fading[age:] = speed
        return Weights(self.trend_weight, self.trend_decay, self.trend_damping, fading)


@dataclass(frozen=True)
class Forecast:
    years: range
    has_district: NDArray[np.bool_]
    population: Floats
    """For the nation's districts that have an estimate at the origin."""
    is_controlled: NDArray[np.bool_]
    is_guided: NDArray[np.bool_]
    """By district: it has a trend, or a projection for every year."""


def project_updated(tables: Tables, births: pa.Table, settings: Settings) -> pa.Table:
    """Every year after each nation's jump-off. `births` has area_code, year and births."""
    results = [SCHEMA.empty_table()]
    for nation in nations(tables):
        result = forecast(nation, nation.jump_off, nation.years[-1], births, settings)
        districts = np.array(nation.districts)[result.has_district]
        if not result.is_guided.all():
            raise InputError(
                f"estimates/: nothing shows how {listing(districts[~result.is_guided].tolist())} "
                f"changes after {nation.jump_off}. Add the estimates for {nation.jump_off - 1} "
                "from the same side of the census, or a projection that covers the following years."
            )
        axes: grids.Axes = {
            "year": result.years,
            "area_code": districts.tolist(),
            "sex": grids.SEXES,
            "age": AGES,
        }
        columns = {
            **grids.key_columns(axes),
            "population": result.population.ravel(),
            "is_controlled": np.repeat(result.is_controlled, result.population[0].size),
        }
        results.append(pa.table(columns).select(SCHEMA.names).cast(SCHEMA))
    return pa.concat_tables(results)


def forecast(
    nation: Nation,
    origin: int,
    last_year: int,
    births: pa.Table,
    settings: Settings,
    *,
    is_backtest: bool = False,
) -> Forecast:
    """A backtest sees only the projections whose base year its origin has reached."""
    at, years = nation.at(origin), range(origin + 1, last_year + 1)
    has_district = ~np.isnan(nation.estimates[at, :, 0, 0])
    jump_off = nation.estimates[at, has_district]
    recent = slice(max(at + 1 - settings.trend_years, 0), at + 1)
    history = Change(
        nation.changes.start[recent, has_district], nation.changes.end[recent, has_district]
    )
    history = updating.without_shocks(history, settings.shock)

    span = slice(at, nation.at(last_year) + 1)
    published = nation.published[span, has_district]
    if is_backtest and np.isnan(published[0]).all():
        published = np.full_like(published, np.nan)
    editions = [
        people[span]
        for base_year, people in sorted(nation.editions.items(), reverse=True)
        if (base_year <= origin or not is_backtest)
        # A nation cannot guide an extract of itself.
        and (nation.whole_years is None or origin in nation.whole_years)
    ]
    outlook = Outlook(
        Change(published[:-1], published[1:]),
        _national(editions, jump_off, len(years), settings.whole_nation_share),
        _births_growth(births, nation, range(origin, years.stop))[:, has_district],
    )
    population = updating.project(jump_off, history, outlook, settings.weights)
    is_guided = np.isfinite(population.sum(axis=(0, 2, 3)))
    return Forecast(years, has_district, population, outlook.national.is_known, is_guided)


def _national(editions: list[Floats], jump_off: Floats, years: int, least_share: float) -> Change:
    """Each year's change comes from the newest edition that has both of its ends."""
    start, end = np.full((2, years, *jump_off.shape[1:]), np.nan)
    for people in editions:
        is_wanted = Change(people[:-1], people[1:]).is_known & ~Change(start, end).is_known
        start[is_wanted], end[is_wanted] = people[:-1][is_wanted], people[1:][is_wanted]
    totals = start.sum(axis=(1, 2))[Change(start, end).is_known]
    if len(totals) and jump_off.sum() < least_share * totals[0]:
        start[:] = np.nan
    return Change(start, end)


def _births_growth(births: pa.Table, nation: Nation, years: range) -> Floats:
    axes: grids.Axes = {"year": years, "area_code": nation.districts}
    counts = grids.to_grid(births, "births", axes, "births/")
    counts = np.where(counts > 0, counts, np.nan)
    return counts[1:] / counts[:-1]
