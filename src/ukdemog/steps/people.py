"""Each variant's people as one array, from long tables of bases and multipliers."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from ukdemog.steps import grids
from ukdemog.steps.graduation import AGES
from ukdemog.steps.grids import Floats

_CELL = f"age + {len(AGES)} * (sex = 'male')::integer as cell"
_CELLS = range(2 * len(AGES))


@dataclass(frozen=True)
class People:
    variant: str
    places: list[str]
    years: list[int]
    grid: Floats
    """Year x place x (females by age, then males). NaN where the variant lacks a place's year."""


def people_by_variant(
    base: DuckDBPyRelation, multipliers: DuckDBPyRelation, place: str
) -> Iterator[People]:
    base = _where(base, "measure", "population")
    scales = _where(multipliers, "measure", "population").project(f"*, {_CELL}").to_arrow_table()
    for base_variant in sorted(pc.unique(scales["base_variant"]).to_pylist()):
        rows = _where(base, "base_variant", base_variant)
        table = rows.project(f"country_code, {place}, year, {_CELL}, people").to_arrow_table()
        countries = pc.unique(table["country_code"]).to_pylist()
        if not countries:
            continue
        places = sorted(pc.unique(table[place]).to_pylist())
        years = grids.distinct(table, "year")
        axes: grids.Axes = {"country_code": countries, "year": years, place: places, "cell": _CELLS}
        parts = grids.to_grid(table, "people", axes, base_variant)
        own = grids.rows_where(scales, "base_variant", base_variant)
        for variant in sorted(pc.unique(own["variant"]).to_pylist()):
            total = np.zeros((len(years), len(places), len(_CELLS)))
            of_variant = grids.rows_where(own, "variant", variant)
            for country, part in zip(countries, parts, strict=True):
                found = grids.rows_where(of_variant, "country_code", country)
                scale = grids.to_grid(found, "multiplier", {"year": years, "cell": _CELLS}, variant)
                is_in_country = np.isfinite(part[..., :1]).any(axis=0)
                np.add(total, part * scale[:, None], out=total, where=is_in_country)
            yield People(variant, places, years, total)


def _where(relation: DuckDBPyRelation, column: str, value: str) -> DuckDBPyRelation:
    return relation.filter(ColumnExpression(column) == ConstantExpression(value))
