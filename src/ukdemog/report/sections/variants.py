"""Every variant's totals for each district and hospital, with the catchment shares."""

from typing import Any

from ukdemog.report.names import AreaNames
from ukdemog.report.packing import Packed, by_first, pack_columns
from ukdemog.report.source import Row, Source

AGE_GROUPS = {
    "All ages": "true",
    "Under 18": "age < 18",
    "65 and over": "age >= 65",
    "85 and over": "age >= 85",
}
# Under district_share a hospital can draw on every district in the country.
MOST_SHARES = 10


def read(source: Source) -> dict[str, Any] | None:
    districts = _totals(source, "district_population", "area_code")
    hospitals = _totals(source, "catchment_population", "provider_code")
    if not districts and not hospitals:
        return None
    rows = districts + hospitals
    years = sorted({row[2] for row in rows})
    present = {row[1] for row in rows}
    labels = {name: label for name, label in variant_labels(source).items() if name in present}
    labels |= {name: name for name in sorted(present - labels.keys())}
    areas = AreaNames(source)
    method, shares = _shares(source)
    shares_by_hospital = by_first((code, areas.name(area), share) for code, area, share in shares)
    shares_by_district = by_first((area, code, share) for code, area, share in shares)

    def place(name: str, kind: str, totals: list[Row], its_shares: list[Row]) -> dict[str, Any]:
        return {
            "label": name,
            "group": kind,
            "variants": _pack_variants(totals, list(labels), years),
            "shares": its_shares[:MOST_SHARES],
            "shareCount": len(its_shares),
        }

    by_district = by_first(districts)
    return {
        "years": years,
        "ageGroups": list(AGE_GROUPS),
        "variants": list(labels.values()),
        "method": method,
        "places": [
            place(
                areas.name(code), "Districts", by_district[code], shares_by_district.get(code, [])
            )
            for code in areas.in_order(by_district)
        ]
        + [
            place(code, "Hospitals", totals, shares_by_hospital.get(code, []))
            for code, totals in by_first(hospitals).items()
        ],
    }


def variant_labels(source: Source) -> dict[str, str]:
    """Labels by variant, with the baseline first."""
    if not source.offers("variants"):
        return {}
    return dict(
        source.rows(
            """
            select variant, if(origin = 'scenario', variant || ': ' || label, label)
            from variants
            order by
                variant not in (select base_variant from variants where origin <> 'published'),
                variant not in ('principal_proj', 'migration_category'),
                list_position(['published', 'derived', 'scenario'], origin),
                label
            """
        )
    )


def _totals(source: Source, mart: str, place: str) -> list[Row]:
    if not source.offers(mart):
        return []
    sums = ", ".join(f"sum(population) filter ({ages})" for ages in AGE_GROUPS.values())
    return source.rows(
        f"select {place}, variant, year, {sums} from {mart} group by all order by all"
    )


def _pack_variants(
    totals: list[Row], variants: list[str], years: list[int]
) -> list[list[Packed] | None]:
    found = by_first(totals)
    return [pack_columns(years, found[name]) if name in found else None for name in variants]


def _shares(source: Source) -> tuple[str | None, list[Row]]:
    """The method, and each (hospital, district, per cent), largest first."""
    if not source.offers("catchment_shares"):
        return None, []
    [method] = source.column("select any_value(method) from catchment_shares")
    # A district's shares sum to one in each sex and age, so this is their mean over those cells.
    cells = "sum(sum(share)) over (partition by area_code)" if method == "district_share" else "1"
    return method, source.rows(
        f"""
        select provider_code, area_code, round(100 * sum(share) / {cells}, 1) as per_cent
        from catchment_shares
        where share > 0
        group by provider_code, area_code
        order by per_cent desc, provider_code, area_code
        """
    )
