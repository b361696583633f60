"""All that is known of each nation's districts, as arrays on one range of years."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.methods.cohort import Floats, close_at
from ukdemog.methods.updating import Change
from ukdemog.steps import grids

TOP_AGE = 90
AGES = range(TOP_AGE + 1)
_NATIONAL_AGES = range(101)


@dataclass(frozen=True)
class Tables:
    nations: pa.Table
    """country_code, jump_off, last_year, and optionally whole_years."""
    editions: pa.Table
    """country_code, area_code, year, source, and the files that give the change into that year:
    start_source and end_source."""
    estimates: pa.Table
    """source, area_code, sex, age, year, population."""
    published: pa.Table
    """area_code, sex, age, year, people."""
    national: pa.Table
    """country_code, base_year, sex, age, year, people."""


@dataclass(frozen=True)
class Nation:
    code: str
    jump_off: int
    years: range
    districts: list[str]
    estimates: Floats
    changes: Change
    """Into each year."""
    published: Floats
    editions: dict[int, Floats]
    """The principal national projections, by base year."""
    whole_years: list[int] | None = None
    """Those in which its districts are the nation, and not an extract."""

    def at(self, year: int) -> int:
        return year - self.years.start


def nations(tables: Tables) -> Iterator[Nation]:
    files = {
        source: _File(grids.rows_where(tables.estimates, "source", source), source)
        for source in pc.unique(tables.estimates["source"]).to_pylist()
        if tables.nations.num_rows
    }
    for row in sorted(tables.nations.to_pylist(), key=lambda row: row["country_code"]):
        code = row["country_code"]
        given = grids.rows_where(tables.editions, "country_code", code).to_pylist()
        districts = sorted({edition["area_code"] for edition in given})
        years = range(min(edition["year"] for edition in given), row["last_year"] + 1)
        place = {district: index for index, district in enumerate(districts)}
        shape = (len(years), len(districts), len(grids.SEXES), len(AGES))
        # Estimates stop at the jump-off, so these need no later years.
        estimates, start, end = np.full((3, row["jump_off"] - years.start + 1, *shape[1:]), np.nan)
        for edition in given:
            area, year = edition["area_code"], edition["year"]
            if year > row["jump_off"]:
                continue
            cell = year - years.start, place[area]
            estimates[cell] = files[edition["source"]].people(area, year)
            if edition["start_source"]:
                start[cell] = files[edition["start_source"]].people(area, year - 1)
                end[cell] = files[edition["end_source"]].people(area, year)
        axes: grids.Axes = {"year": years, "area_code": districts, "sex": grids.SEXES, "age": AGES}
        yield Nation(
            code,
            row["jump_off"],
            years,
            districts,
            estimates,
            Change(start, end),
            grids.to_grid(tables.published, "people", axes, "snpp/"),
            _editions(grids.rows_where(tables.national, "country_code", code), years),
            row.get("whole_years"),
        )


class _File:
    def __init__(self, rows: pa.Table, source: str) -> None:
        years, areas = grids.distinct(rows, "year"), pc.unique(rows["area_code"]).to_pylist()
        axes: grids.Axes = {"area_code": areas, "year": years, "sex": grids.SEXES, "age": AGES}
        self._grid = grids.to_grid(rows, "population", axes, source)
        self._areas = {area: index for index, area in enumerate(areas)}
        self._years = {year: index for index, year in enumerate(years)}

    def people(self, area: str, year: int) -> Floats:
        return np.asarray(self._grid[self._areas[area], self._years[year]])


def _editions(national: pa.Table, years: range) -> dict[int, Floats]:
    base_years = grids.distinct(national, "base_year")
    axes: grids.Axes = {
        "base_year": base_years,
        "year": years,
        "sex": grids.SEXES,
        "age": _NATIONAL_AGES,
    }
    people = close_at(grids.to_grid(national, "people", axes, "npp/"), TOP_AGE)
    return dict(zip(base_years, people, strict=True))
