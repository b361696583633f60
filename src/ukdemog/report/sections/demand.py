"""Why each hospital's demand has changed by the end of the projection."""

from typing import Any

from ukdemog.places.names import HospitalNames
from ukdemog.report.demand import activity_labels
from ukdemog.report.packing import by_first
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source


def read(source: Source) -> dict[str, Any] | None:
    if not (
        source.offers("demand_growth", may_be_empty=True)
        and all(map(source.offers, ("activity_rates", "variants")))
    ):
        return None
    variants = variant_labels(source)
    # One at a time, as asking the view which variants it has would work them all out.
    for variant in variants:
        [(start, end)] = source.rows(
            "select min(start_year), max(year) from demand_growth where variant = $1", variant
        )
        if end:
            break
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
