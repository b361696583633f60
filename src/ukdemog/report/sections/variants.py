"""Every variant's totals for each district, larger area and hospital, with catchments and a map."""

from typing import Any

from ukdemog.export.sql import literal
from ukdemog.places.finding import former_names
from ukdemog.places.names import AreaNames, HospitalNames
from ukdemog.report import maps
from ukdemog.report.packing import by_first, pack_columns
from ukdemog.source import Row, Source

AGE_GROUPS = {
    "All ages": "true",
    "Under 18": "age < 18",
    "65 and over": "age >= 65",
    "85 and over": "age >= 85",
}
# Under district_share a hospital can draw on every district in the country.
MOST_SHARES = 10
_LEAST_MAPPED = 0.05


def read(source: Source) -> dict[str, Any] | None:
    districts = _totals(source, "district_population", "area_code")
    hospitals = _totals(source, "catchment_population", "provider_code")
    # A unitary authority is also its own county.
    larger = _totals(source, "area_population", "area_code")
    larger = {code: rows for code, rows in larger.items() if code not in districts}
    if not districts and not hospitals:
        return None
    present = {row[0] for rows in (districts | hospitals).values() for row in rows}
    labels = {name: label for name, label in variant_labels(source).items() if name in present}
    labels |= {name: name for name in sorted(present - labels.keys())}
    if source.offers("variants"):
        published = source.column("select variant from variants where origin = 'published'")
        labels |= {name: f"{labels[name]} (ONS)" for name in published if name in labels}
    areas, names = AreaNames(source), HospitalNames(source)
    method, shares = catchment_shares(source)
    by_hospital = by_first((code, areas.name(area), share) for code, area, share in shares)
    by_district = by_first((area, names.name(code), share) for code, area, share in shares)

    members = _members(source, shares)
    aliases = by_first(former_names(source))
    if source.offers("areas") and source.has_column("areas", "nhs_code"):
        aliases |= by_first(
            source.rows("select area_code, nhs_code from areas where nhs_code <> ''")
        )
    jump_offs = source.jump_offs()

    def place(code: str, name: str, kind: str, rows: list[Row], its: list[Row]) -> dict[str, Any]:
        parts = members.get((kind == "Hospitals", code), [code])
        start = min((jump_offs.get(part[0], 0) for part in parts), default=0)
        return {
            "code": code,
            "label": name,
            "name": names.plain.get(code, code) if kind == "Hospitals" else areas.plain(code),
            "aliases": [alias for (alias,) in aliases.get(code, [])],
            "districts": parts,
            "group": kind,
            **_pack_variants(rows, list(labels), start),
            "shares": [(name, round(100 * share, 1)) for name, share in its[:MOST_SHARES]],
            "shareCount": len(its),
        }

    view = maps.draw_map(source, districts)
    return {
        "ageGroups": list(AGE_GROUPS),
        "variants": list(labels.values()),
        "method": method,
        "places": [
            place(code, areas.name(code), "Districts", districts[code], by_district.get(code, []))
            for code in areas.in_order(districts)
        ]
        + [
            place(code, areas.name(code), areas.level(code), larger[code], [])
            for code in areas.in_order(larger)
        ]
        + [
            place(code, names.name(code), "Hospitals", hospitals[code], by_hospital.get(code, []))
            for code in sorted(hospitals, key=names.name)
        ],
        "_map_needs": maps.NEEDS,
        "_map": view
        and {
            "box": f"0 0 {view.width} {view.height}",
            "paths": {code: path for code, path in view.paths.items() if code in districts},
        },
    }


def variant_labels(source: Source) -> dict[str, str]:
    """Labels by variant: `updated` first, and then ONS's baseline."""
    if not source.offers("variants"):
        return {}
    return dict(
        source.rows(
            """
            select variant, if(origin = 'scenario', variant || ': ' || label, label)
            from variants
            order by
                variant <> 'updated',
                variant not in (select base_variant from variants where origin = 'derived'),
                variant not in ('principal_proj', 'migration_category'),
                coalesce(list_position(['published', 'derived', 'scenario'], origin), 0),
                label
            """
        )
    )


def _totals(source: Source, mart: str, place: str) -> dict[str, list[Row]]:
    if not source.offers(mart):
        return {}
    sums = ", ".join(f"sum(population) filter ({ages})" for ages in AGE_GROUPS.values())
    # Where a what-if has a twin on `updated`, only the twin compares like with like.
    twins = source.twins()
    shown = [name for name in variant_labels(source) if name not in twins]
    picked = f"where variant in ({', '.join(map(literal, shown))})" if twins else ""
    query = f"select {place}, variant, year, {sums} from {mart} {picked} group by all order by all"
    return by_first(source.rows(query))


def _members(source: Source, shares: list[Row]) -> dict[tuple[bool, str], list[str]]:
    """The districts of each area and, but for its outskirts, of each hospital. Largest first."""
    found = {
        (True, code): [area for area, share in its if share >= _LEAST_MAPPED * its[0][1]]
        for code, its in by_first(shares).items()
    }
    if source.offers("area_members"):
        query = "select area_code, list(district_code order by share desc, district_code)"
        rows = source.rows(f"{query} from area_members where share >= $1 group by 1", _LEAST_MAPPED)
        found |= {(False, code): districts for code, districts in rows}
    return found


def _pack_variants(totals: list[Row], variants: list[str], start: int) -> dict[str, Any]:
    """Over the years that all of the place's variants have, so that they can be compared."""
    found = by_first(totals)
    first = max(start, *(rows[0][0] for rows in found.values()))
    last = min(rows[-1][0] for rows in found.values())
    years = range(first, last + 1)
    packed = [pack_columns(years, found[name]) if name in found else None for name in variants]
    return {"from": first, "to": last, "variants": packed}


def catchment_shares(source: Source) -> tuple[str | None, list[Row]]:
    """The method, and each (hospital, district, share), largest first."""
    if not source.offers("catchment_shares"):
        return None, []
    [method] = source.column("select any_value(method) from catchment_shares")
    # A district's shares sum to one in each sex and age, so this is their mean over those cells.
    cells = "sum(sum(share)) over (partition by area_code)" if method == "district_share" else "1"
    return method, source.rows(
        f"""
        select provider_code, area_code, sum(share) / {cells} as part
        from catchment_shares
        where share > 0
        group by provider_code, area_code
        order by part desc, provider_code, area_code
        """
    )
