"""The national projections' base populations and assumptions, as arrays on one range of ages."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.methods.cohort import Assumptions, Floats
from ukdemog.steps import grids

BIRTH_AGE = -1
LAST_SINGLE_AGE = 100
FERTILE_AGES = range(15, 45)
FERTILITY_UNIT = 1_000
MORTALITY_UNIT = 100_000


@dataclass(frozen=True)
class Variants:
    codes: list[str]
    years: range
    """The base year, then the years of the assumptions."""
    base: Floats
    assumptions: Assumptions


def to_variants(npp: pa.Table) -> Variants:
    """Lay out the `npp` reader's table. Workbooks may differ in their top ages and bands."""
    codes = sorted(pc.unique(npp["npp_variant"].cast(pa.string())).to_pylist())
    known_years = grids.distinct(npp, "year")
    years = range(known_years[0], known_years[-1] + 1)
    if len(years) < 2:
        raise InputError(f"npp/: holds no year after the base year, {years[0]}.")
    top_age = max(pc.max(npp["age"]).as_py(), LAST_SINGLE_AGE)
    single_ages = range(LAST_SINGLE_AGE + 1)

    def sheet(measure: str, required: range, least: float = 0, most: float = np.inf) -> Floats:
        """One measure, with NaN at the ages for which a workbook has no row."""
        ages = range(min(required.start, 0), top_age + 1)
        axes: grids.Axes = {
            "year": years[:1] if measure == "population" else years[1:],
            "npp_variant": codes,
            "sex": ["female"] if measure == "fertility" else grids.SEXES,
            "age": ages,
        }
        source = f"npp/ ({measure})"
        grid = grids.to_grid(grids.rows_where(npp, "measure", measure), "value", axes, source)
        has_row = ~np.isnan(grid).all(axis=(0, 2), keepdims=True) | np.isin(ages, required)
        grids.require_values(np.where(has_row, grid, 0), axes, source, least, most)
        return grid

    fertility = sheet("fertility", FERTILE_AGES, most=FERTILITY_UNIT)
    mortality = sheet("mortality", range(BIRTH_AGE, single_ages.stop), most=MORTALITY_UNIT)
    return Variants(
        codes,
        years,
        base=np.nan_to_num(sheet("population", single_ages)[0]),
        assumptions=Assumptions(
            fertility=np.nan_to_num(fertility[:, :, 0]) / FERTILITY_UNIT,
            qx=_fill_bands(mortality) / MORTALITY_UNIT,
            net_migration=np.nan_to_num(sheet("net_migration", single_ages, least=-np.inf)),
        ),
    )


def _fill_bands(rates: Floats) -> Floats:
    """A band's rate, filed at its lowest age, holds for all its ages."""
    filed_at = np.where(np.isnan(rates), 0, np.arange(rates.shape[-1]))
    return np.take_along_axis(rates, np.maximum.accumulate(filed_at, axis=-1), axis=-1)
