"""The past errors of the variant `updated`, beside ONS's, and how its ranges fared."""

from typing import Any

from ukdemog.places.names import AreaNames
from ukdemog.report.packing import by_first
from ukdemog.source import Source

MEASURES = {"total": "Total", "age_sex": "By age and sex", "0-4": "0 to 4", "85+": "85 and over"}
PLACE_TYPES = {"district": "Districts", "area": "Larger areas", "provider": "Hospitals"}


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("projection_accuracy"):
        return None
    # Methods are compared only on the origins from which all of them ran.
    rows = source.rows(
        """
        with scores as (
            select *, count(*) over (partition by country_code, measure, origin, horizon_years) as n
            from projection_accuracy
        ),

        series as (
            select * from scores qualify n = max(n) over (partition by country_code) and n > 1
            union all
            select * replace ('every_origin' as method) from scores where method = 'updated'
        )

        select
            country_code, measure, method, horizon_years,
            round(sum(mape * forecasts) / sum(forecasts), 2), min(origin), max(origin)
        from series
        group by all
        order by all
        """
    )
    names = AreaNames(source)
    return {
        "countries": [
            {
                "label": names.name(country),
                "measures": [
                    {"label": label, "methods": by_first(by_first(scores)[measure])}
                    for measure, label in MEASURES.items()
                    if measure in by_first(scores)
                ],
            }
            for country, scores in by_first(rows).items()
        ],
        "coverage": _coverage(source),
        "intervalPercent": source.population_interval_percent(),
    }


def _coverage(source: Source) -> dict[str, dict[str, float]]:
    if not source.offers("interval_accuracy"):
        return {}
    found = by_first(
        source.rows(
            """
            select place_type, age_band, round(100 * sum(coverage * forecasts) / sum(forecasts), 1)
            from interval_accuracy
            group by place_type, age_band
            order by age_band <> 'all', age_band
            """
        )
    )
    return {label: dict(found[name]) for name, label in PLACE_TYPES.items() if name in found}
