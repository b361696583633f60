"""The places and variants that the reader chooses among, for the whole page."""

from typing import Any

from ukdemog.places import wording
from ukdemog.places.finding import Place, directory, other_names
from ukdemog.places.names import AreaNames, HospitalNames, kind_of
from ukdemog.report.packing import by_first
from ukdemog.report.sections.variants import districts_by_place, shown_variants
from ukdemog.source import Source


def read(source: Source, codes: set[str]) -> dict[str, Any]:
    """`codes` are the places that some section has figures for."""
    areas, hospitals = AreaNames(source), HospitalNames(source)
    known = {place.code: place for place in directory(source)}
    small = _small_areas(source)
    known |= {place.code: place for place, _ in small}
    others, districts = other_names(source), districts_by_place(source)

    def describe(code: str) -> dict[str, Any]:
        place = known.get(code) or Place("area", code, areas.plain(code), "Place")
        is_hospital = place.place_type == "provider"
        label = hospitals.name(code) if is_hospital else areas.name(code)
        return {
            "code": code,
            "name": place.name,
            "label": place.name if label == code else label,
            "kind": place.kind,
            "group": "Hospitals" if is_hospital else areas.level(code),
            "nhsCode": place.nhs_code,
            "otherNames": others.get(code, []),
            "districts": districts.get(code, [code]),
        }

    served = sorted(codes & hospitals.plain.keys(), key=hospitals.name)
    kinds = {place.kind for place in known.values()} | {"Place"}
    return {
        "places": [describe(code) for code in areas.in_order(codes - {*served}) + served],
        "smallAreas": by_first(
            (district, place.code, place.name, place.kind)
            for place, district in small
            if place.code not in codes
        ),
        "variants": [
            {"code": name, "label": label} for name, label in shown_variants(source).items()
        ],
        "spellings": wording.SPELLINGS,
        "titles": {kind: wording.titles_of(kind) for kind in sorted(kinds)},
    }


def _small_areas(source: Source) -> list[tuple[Place, str]]:
    """With their districts. LSOAs and MSOAs are too many, and are named after their districts."""
    if not source.offers("places"):
        return []
    rows = source.rows(
        """
        select place_code, coalesce(place_name, place_code), level, district_code from places
        where place_type = 'small_area' and level not in ('lsoa', 'msoa')
        order by district_code, place_code
        """
    )
    return [
        (Place("small_area", code, name, kind_of(level)), district)
        for code, name, level, district in rows
    ]
