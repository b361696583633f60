"""Why each hospital's demand has changed by the end of the projection."""

from typing import Any

from ukdemog.report.demand import activity_labels
from ukdemog.report.names import HospitalNames
from ukdemog.report.packing import by_first
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source


def read(source: Source) -> dict[str, Any] | None:
    if not all(map(source.offers, ("demand_growth", "activity_rates", "variants"))):
        return None
    variants = variant_labels(source)
    present = source.column("select distinct variant from demand_growth")
    variant = "updated" if "updated" in present else next(v for v in variants if v in present)
    [(start, end)] = source.rows(
        "select min(start_year), max(year) from demand_growth where variant = $1", variant
    )
    rows = source.rows(
        """
        select
            provider_code, activity_type, case when not is_index then round(base)::bigint end,
            round(100 * from_size / base, 2), round(100 * from_age_structure / base, 2),
            round(100 * from_health / base, 2)
        from demand_growth
        where variant = $1 and year = $2 and base > 0
        """,
        *(variant, end),
    )
    if not rows:
        return None
    labels, names, by_hospital = activity_labels(source), HospitalNames(source), by_first(rows)
    types = list(labels)
    return {
        "variant": variants[variant],
        "start": start,
        "end": end,
        "types": list(labels.values()),
        "hospitals": [
            {
                "label": names.name(code),
                "rows": sorted([types.index(name), *rest] for name, *rest in by_hospital[code]),
            }
            for code in sorted(by_hospital, key=names.name)
        ],
    }
