"""Each migration series in the wide layout of ONS's table MYEB2."""

from collections.abc import Iterator

from ukdemog.export import sql
from ukdemog.export.contents import Table
from ukdemog.source import Source


def contents(source: Source) -> Iterator[Table]:
    from ukdemog.readers.mye import COMPONENTS  # Brings pandas, which no other export needs.

    source.require("migration_components", layout="myeb2", folders="mye/")
    boundary = source.boundary_suffix()
    names = _area_names(source)
    for series in source.distinct("series", "migration_components"):
        rows = f"(from migration_components where series = {sql.literal(series)})"
        years = source.years(rows)
        columns = [_column("population", year) for year in years]
        # The first year has only its population.
        columns += [_column(name, year) for name in COMPONENTS for year in years[1:]]
        query = f"""
            select
                area_code as ladcode{boundary},
                coalesce(any_value(area_name), area_code) as laname{boundary},
                left(area_code, 1) as country,
                {sql.SEX_CODE} as sex,
                age,
                {", ".join(columns)}
            from {rows}
            left join ({names}) using (area_code)
            group by area_code, sex, age
            order by 1, 4, 5
        """
        yield Table(f"myeb2_{series}", query, sheet="MYEB2")


def _column(name: str, year: int) -> str:
    return f"cast({sql.in_year(name, year)} as decimal(18, 4)) as {name}_{year}"


def _area_names(source: Source) -> str:
    """Migration can be built without geography/, and then only its own file has names."""
    own = "select area_code, min(area_name) as area_name from main_raw.raw_mye group by area_code"
    if not source.has_rows("areas"):
        return own
    return f"""
        select area_code, coalesce(areas.area_name, own.area_name) as area_name
        from areas full join ({own}) as own using (area_code)
    """
