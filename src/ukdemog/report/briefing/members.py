"""The districts that make up a place, and their map."""

from dataclasses import dataclass

from ukdemog.report.briefing.outlook import AT_PLACE, Outlook
from ukdemog.report.maps import Map, draw_map
from ukdemog.report.names import AreaNames, kind_of
from ukdemog.report.places import Place, districts_of
from ukdemog.report.sections.variants import catchment_shares
from ukdemog.source import Source

MOST_LISTED = 12
_LEAST_SHARE_IN_VIEW = 0.05
_HOLDERS = ("county", "combined_authority", "icb", "region", "country")


@dataclass(frozen=True)
class Member:
    code: str
    name: str
    share: float
    now: float | None
    """The people of the part that is inside the place."""
    later: float | None


@dataclass(frozen=True)
class Members:
    districts: list[Member]
    """The largest part of the place first."""
    map: Map | None
    holders: list[tuple[str, str, float]]
    """For a district: the kind and name of each area that holds it, and how much of it."""
    labels: dict[str, str]
    """What the map writes on each district."""

    @property
    def has_people(self) -> bool:
        return any(district.now is not None for district in self.districts)

    @property
    def shares(self) -> dict[str, float]:
        return {district.code: district.share for district in self.districts}


def read_members(
    source: Source, place: Place, shares: dict[str, float], outlook: Outlook
) -> Members:
    names = AreaNames(source)
    districts = [
        Member(code, names.plain(code), share, None, None) for code, share in shares.items()
    ]
    if outlook.variant and source.offers("place_members", may_be_empty=True):
        rows = source.rows(
            f"""
            select
                district_code,
                coalesce(max(population / nullif(district_population, 0)) filter (year = $3), 0),
                max(population) filter (year = $3), max(population) filter (year = $4)
            from place_members
            where {AT_PLACE} and year in ($3, $4)
            group by district_code
            having max(population) > 0
            """,
            *(place.place_type, place.code, outlook.now, outlook.later),
        )
        districts = [Member(code, names.plain(code), *rest) for code, *rest in rows] or districts
    is_area, shares = place.place_type == "area", {d.code: d.share for d in districts}
    districts.sort(key=lambda d: (-(d.share if d.now is None else d.now), d.name))
    # A catchment has a few patients from everywhere, which would shrink the rest to a dot.
    least = 0 if is_area else _LEAST_SHARE_IN_VIEW * max(shares.values(), default=0)
    in_view = [code for code, share in shares.items() if share >= least]
    view = draw_map(source, in_view, is_square=True)
    labels = {d.code: str(number) for number, d in enumerate(districts[:MOST_LISTED], 1)}
    if view and place.place_type in ("district", "small_area"):
        around = [
            code for code in [*shares, *view.centres] if code not in (place.code, names.plain(code))
        ]
        labels = {code: names.plain(code) for code in around}
    labels = view.legible(labels) if view else {}
    return Members(districts, view, _holders(source, place), labels)


def district_shares(source: Source, place: Place) -> dict[str, float]:
    if place.place_type == "district":
        return {place.code: 1.0}
    if place.place_type == "provider":
        rows = catchment_shares(source)[1]
        return {district: share for code, district, share in rows if code == place.code}
    if place.place_type == "small_area":
        return dict.fromkeys(districts_of(source, place), 1.0)
    query = "select district_code, share from area_members where area_code = $1"
    return dict(source.rows(query, place.code)) if source.offers("area_members") else {}


def _holders(source: Source, place: Place) -> list[tuple[str, str, float]]:
    if place.place_type != "district" or not all(map(source.offers, ("area_members", "areas"))):
        return []
    rows = source.rows(
        """
        select areas.area_level, area_name, share
        from area_members inner join areas using (area_code)
        where district_code = $1 and list_contains($2, areas.area_level)
        order by list_position($2, areas.area_level), share desc
        """,
        *(place.code, list(_HOLDERS)),
    )
    return [(kind_of(level), name, share) for level, name, share in rows]
