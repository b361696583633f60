"""What is said of places below the district: where they are best fits, and their planned homes."""

from ukdemog.report.briefing.members import district_shares
from ukdemog.report.places import Place
from ukdemog.source import Source

BEST_FIT = "built from whole LSOAs (small census areas)"


def parts_of(source: Source, place: Place) -> dict[str, float]:
    """The share of each small area that is in the place. Most places have none."""
    if place.place_type == "small_area":
        return {place.code: 1}
    table = source.working_table("int_small_areas__members")
    if place.place_type != "area" or not table:
        return {}
    query = f"select area_code, share from {table} where place_code = $1"
    return dict(source.rows(f"{query} and area_code <> district_code", place.code))


def best_fit(source: Source, place: Place) -> str:
    """A warning for a ward that has no estimates of its own, or an area that holds one."""
    if not (parts := parts_of(source, place)) or not source.offers("places"):
        return ""
    query = "select count(*) from places where is_best_fit and"
    if source.column(f"{query} list_contains($1, place_code)", list(parts)) == [0]:
        return ""
    rough = "so its people may differ from the true number by several per cent or more."
    if place.place_type == "area":
        return f"It holds wards that are best fits, {BEST_FIT}, {rough}"
    if source.column(f"{query} district_code = $1", *district_shares(source, place)) == [1]:
        return (
            f"This ward is a best fit, {BEST_FIT}. It is its district’s only one, so these are the "
            "people of the whole district, including any other wards."
        )
    return f"This ward is a best fit, {BEST_FIT}, {rough}"


def planned_homes(source: Source, plan: str, year: int) -> dict[str, float] | None:
    """Those on each small area's sites by then. None in a warehouse from an earlier release."""
    if not (table := source.working_table("int_small_areas__sites")):
        return None
    return dict(
        source.rows(
            f"select area_code, sum(homes) from {table} "
            "where variant = $1 and year <= $2 and area_code is not null group by 1",
            *(plan, year),
        )
    )


def plans_with_sites(source: Source, district: Place, year: int) -> list[str]:
    table = source.working_table("int_small_areas__sites")
    query = f"select distinct variant from {table} where district_code = $1 and year <= $2"
    return source.column(query, district.code, year) if table else []
