"""Migration as published and as fitted, summed by year and by age."""

from typing import Any

from ukdemog.places.names import AreaNames
from ukdemog.report.packing import Packed, by_first, pack_columns
from ukdemog.source import Row, Source

SERIES = {
    "upc_international": "UPC, all international",
    "upc_by_type": "UPC, shared by type",
    "abpe_split": "Admin-based, split by type",
}
FLOWS = ("international_in", "international_out", "internal_in", "internal_out")


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("migration_components"):
        return None
    by_year, by_age = _sums(source, "year"), _sums(source, "age")
    if not by_year:
        return None
    areas = AreaNames(source)
    return {
        "flows": FLOWS,
        "areas": [
            {"code": code, "label": areas.name(code), **_area(by_year[code], by_age[code])}
            for code in areas.in_order(by_year)
        ],
    }


def _sums(source: Source, axis: str) -> dict[str, list[Row]]:
    """The published flows, then what fitting added to each, over the cells that a series has."""
    published = ", ".join(f"sum(published.{flow})" for flow in FLOWS)
    added = ", ".join(f"round(sum(fitted.{flow})) - round(sum(published.{flow}))" for flow in FLOWS)
    return by_first(
        source.rows(
            f"""
            select area_code, fitted.series, {axis}, {published}, {added}
            from migration_components as fitted
            inner join migration_components as published using (area_code, sex, age, year)
            where published.series = 'published' and fitted.series <> 'published'
                and fitted.international_in is not null
            group by area_code, fitted.series, {axis}
            order by area_code, fitted.series desc, {axis}
            """
        )
    )


def _area(by_year: list[Row], by_age: list[Row]) -> dict[str, Any]:
    # Series that cover the same years have the same published flows, which are stored once.
    published: list[list[Packed]] = []

    def run(rows: list[Row]) -> dict[str, Any]:
        axis = range(rows[0][0], rows[-1][0] + 1)
        columns = pack_columns(axis, rows)
        before, added = columns[: len(FLOWS)], columns[len(FLOWS) :]
        if before not in published:
            published.append(before)
        return {"from": axis.start, "publishedIndex": published.index(before), "added": added}

    ages = by_first(by_age)
    series = [
        {"label": SERIES.get(name, name), "byYear": run(years), "byAge": run(ages[name])}
        for name, years in by_first(by_year).items()
    ]
    return {"series": series, "published": published}
