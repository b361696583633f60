"""Reading every place at once, with a hospital as the people whom it serves.

`outlook` and the briefings take hospitals so, and the report's sections must agree with them.
"""

from ukdemog.export.sql import literal
from ukdemog.places.finding import TABLES
from ukdemog.source import Source

# Each mart by place, and the working view that also has the rows of the people served.
SERVED_VIEWS = {
    "place_estimates": "int_places__estimates",
    "place_population": "int_places__population",
    "place_totals": "int_measures__totals",
    "place_components": "int_components__places",
    "place_growth": "int_growth__causes",
    "place_intervals": "int_intervals__ranges",
    "band_intervals": "int_intervals__band_ranges",
}


def every_place(source: Source, mart: str) -> str | None:
    """The mart's districts, larger areas and hospitals, each once, as a relation."""
    if not (source.offers(mart, may_be_empty=True) and source.offers("places")):
        return None
    view = source.working_table(SERVED_VIEWS[mart])
    # A unitary authority is also its own county.
    return view and (
        f"(from {view} where place_type in ('district', 'area', 'served') and (place_type <> 'area'"
        " or place_code not in (select place_code from places where is_duplicate)))"
    )


def people(source: Source) -> list[str]:
    """Relations of people by variant, place, sex, age and year. A later one has the last word."""
    if whole := every_place(source, "place_population"):
        return [whole]
    return [
        f"(select '{kind}' as place_type, {key} as place_code, * from {mart})"
        for kind, (mart, _, key) in reversed(TABLES.items())
        if source.offers(mart)
    ]


def start_years(source: Source) -> dict[str, int]:
    """The year from which each place's changes run, as in its briefing."""
    if not (growth := every_place(source, "place_growth")):
        return {}
    query = f"select place_code, min(start_year) from {growth}"
    return dict(source.rows(f"{query} where variant = 'updated' and measure = 'all' group by 1"))


def among(variants: list[str]) -> str:
    """A condition with the names written out, so that a view works out only those."""
    return f"variant in ({', '.join(map(literal, variants))})" if variants else "true"
