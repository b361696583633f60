"""Percentiles of health-status age, for each life table, sex, age and year."""

from typing import Any

from ukdemog.report.packing import by_first, pack_columns
from ukdemog.source import Source

LIFE_TABLES = {"ppp": "Principal", "hle": "High life expectancy", "lle": "Low life expectancy"}
HUNDREDTHS = 100


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("health_status_age"):
        return None
    years = source.column("select distinct year from health_status_age order by year")
    start_year, method = years[0], "split_normal"
    if source.has_column("health_status_age", "method"):
        query = "select start_year, method from health_status_age limit 1"
        [(start_year, method)] = source.rows(query)
    rows = source.rows(
        """
        select life_table_variant, sex, age, year, p05, p50, p95
        from health_status_age
        order by life_table_variant <> 'ppp', life_table_variant, sex, age
        """
    )
    return {
        "years": years,
        "scale": HUNDREDTHS,
        "startYear": start_year,
        "targetYear": (
            source.built_with("int_health__gains", "health_target_year")
            if method == "split_normal"
            else None
        ),
        "lifeTables": [
            {
                "label": LIFE_TABLES.get(life_table, life_table),
                "lastYear": max(row[2] for row in sexes if row[4] is not None),
                "sexes": [
                    {
                        "label": sex.capitalize(),
                        "ages": [
                            {"label": age, "percentiles": pack_columns(years, cells, HUNDREDTHS)}
                            for age, cells in by_first(ages).items()
                        ],
                    }
                    for sex, ages in by_first(sexes).items()
                ],
            }
            for life_table, sexes in by_first(rows).items()
        ],
    }
