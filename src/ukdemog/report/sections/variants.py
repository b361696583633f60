"""Every variant's totals for each district, larger area and hospital, with catchments and a map."""

from typing import Any

from ukdemog.places.names import AreaNames, HospitalNames
from ukdemog.report import by_place, maps
from ukdemog.report.packing import against_largest, by_first, spell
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
    totals = _totals(source)
    if not totals:
        return None
    areas, names = AreaNames(source), HospitalNames(source)
    method, shares = catchment_shares(source)
    by_hospital = by_first((code, areas.name(area), share) for code, area, share in shares)
    by_district = by_first((area, names.name(code), share) for code, area, share in shares)
    members, jump_offs = districts_by_place(source), source.jump_offs()
    starts = by_place.start_years(source)

    def place(code: str, place_type: str, rows: list[Row]) -> dict[str, Any]:
        estimated = min(jump_offs.get(part[0], 0) for part in members.get(code, [code]))
        is_hospital = place_type in ("provider", "served")
        its = (by_hospital if is_hospital else by_district).get(code, [])
        return {
            "isDistrict": place_type == "district",
            "isHospital": is_hospital,
            "isHeadCount": place_type != "provider" or method == "district_share",
            **_paths(rows, starts.get(code, estimated)),
            "shares": [(name, round(100 * share, 1)) for name, share in its[:MOST_SHARES]],
            "shareCount": len(its),
        }

    districts = [code for code, (place_type, _) in totals.items() if place_type == "district"]
    places = {code: place(code, *its) for code, its in totals.items()}
    view = maps.draw_map(source, districts)
    return {
        "ageGroups": list(AGE_GROUPS),
        "method": method,
        "ratios": against_largest(places.values(), is_smooth=True),
        "places": places,
        "_map_needs": maps.NEEDS,
        "_map": view
        and {
            "box": f"0 0 {view.width} {view.height}",
            "paths": {code: path for code, path in view.paths.items() if code in districts},
        },
    }


def shown_variants(source: Source) -> dict[str, str]:
    """Where a what-if has a twin on `updated`, only the twin compares like with like."""
    if not (labels := variant_labels(source)):
        return {}
    twins = source.twins()
    # Two scenarios may be described alike, so each has the name that its user gave it.
    marks = {
        name: " (ONS)" if origin == "published" else f" ({name.removeprefix('updated_')})"
        for name, origin in source.rows(
            "select variant, origin from variants where origin in ('published', 'scenario')"
        )
    }
    return {name: text + marks.get(name, "") for name, text in labels.items() if name not in twins}


def variant_labels(source: Source) -> dict[str, str]:
    """Labels by variant: `updated` first, and then ONS's baseline."""
    if not source.offers("variants"):
        return {}
    return dict(
        source.rows(
            """
            select variant, label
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


def _totals(source: Source) -> dict[str, tuple[str, list[Row]]]:
    """Each place's type, and its people by variant, year and group of ages."""
    sums = ", ".join(f"sum(population) filter ({ages})" for ages in AGE_GROUPS.values())
    picked = by_place.among(list(shown_variants(source)))
    return {
        code: (its[0][0], [row[1:] for row in its])
        for people in by_place.people(source)
        for code, its in by_first(
            source.rows(
                f"select place_code, place_type, variant, year, {sums} from {people} "
                f"where {picked} group by all order by all"
            )
        ).items()
    }


def districts_by_place(source: Source) -> dict[str, list[str]]:
    """The districts of each area and, but for its outskirts, of each hospital. Largest first."""
    found = {
        code: [area for area, share in its if share >= _LEAST_MAPPED * its[0][1]]
        for code, its in by_first(catchment_shares(source)[1]).items()
    }
    if source.offers("area_members"):
        query = "select area_code, list(district_code order by share desc, district_code)"
        rows = source.rows(f"{query} from area_members where share >= $1 group by 1", _LEAST_MAPPED)
        found |= dict(rows)
    return found


def _paths(totals: list[Row], start: int) -> dict[str, Any]:
    """Over the years that all of the place's variants have, so that they can be compared."""
    found = {name: {row[0]: row[1:] for row in rows} for name, rows in by_first(totals).items()}
    first, last = max(start, *map(min, found.values())), min(map(max, found.values()))
    ends = {name: its[last] for name, its in found.items()}

    def paths(its: dict[int, Row]) -> list[int | None]:
        years = range(first, last + 1)
        return [round(its[year][ages]) for ages in range(len(AGE_GROUPS)) for year in years]

    in_order = sorted(found, key=lambda name: name != "updated")
    return {
        "from": first,
        "to": last,
        "variants": {name: paths(found[name]) for name in in_order},
        # What rounding hides of the difference from `updated`, which must be the outlook's.
        "roundings": {
            name: spell(
                round(its - usual) - round(its) + round(usual)
                for its, usual in zip(end, ends["updated"], strict=True)
            )
            for name, end in ends.items()
            if "updated" in ends
        },
    }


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
