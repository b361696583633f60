"""The districts that make up a place, and their map."""

from dataclasses import dataclass

from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.maps import Map, draw_map
from ukdemog.report.names import AreaNames, kind_of
from ukdemog.report.places import Place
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
    def shares(self) -> dict[str, float]:
        return {district.code: district.share for district in self.districts}


def read_members(
    source: Source, place: Place, shares: dict[str, float], outlook: Outlook
) -> Members:
    names, people = AreaNames(source), {}
    if outlook.variant and source.offers("district_population"):
        rows = source.rows(
            """
            select area_code, sum(population) filter (year = $2), sum(population) filter (year = $3)
            from district_population
            where variant = $1 and year in ($2, $3)
            group by area_code
            """,
            *(outlook.variant, outlook.now, outlook.later),
        )
        people = {code: (now, later) for code, now, later in rows}
    districts = [
        Member(code, names.plain(code), share, *people.get(code, (None, None)))
        for code, share in shares.items()
    ]
    is_area = place.place_type == "area"
    districts.sort(key=lambda d: (-d.share * (1 if outlook.is_index else d.now or 1), d.name))
    # A catchment has a few patients from everywhere, which would shrink the rest to a dot.
    least = 0 if is_area else _LEAST_SHARE_IN_VIEW * max(shares.values(), default=0)
    in_view = [code for code, share in shares.items() if share >= least]
    view = draw_map(source, in_view, is_square=True)
    labels = {d.code: str(number) for number, d in enumerate(districts[:MOST_LISTED], 1)}
    if view and place.place_type == "district":
        around = [code for code in view.centres if code not in (place.code, names.plain(code))]
        labels = {code: names.plain(code) for code in around}
    return Members(districts, view, _holders(source, place), view.legible(labels) if view else {})


def district_shares(source: Source, place: Place) -> dict[str, float]:
    if place.place_type == "district":
        return {place.code: 1.0}
    if place.place_type == "provider":
        rows = catchment_shares(source)[1]
        return {district: share for code, district, share in rows if code == place.code}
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
