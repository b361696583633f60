"""What the mart `doubts` says of a place, to stand beside the figures that it touches."""

from ukdemog.report.briefing.older import stand_in
from ukdemog.report.briefing.words import financial_year
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Source

Doubts = dict[str | None, str]
"""By measure, with None for those that touch every figure."""
_HOMES = ("households", "homes_needed")


def read_doubts(source: Source, place: Place) -> Doubts:
    if not (mart := stand_in(source, "doubts")):
        return {}
    # A unitary authority is both a district and an area, under one code.
    rows = source.rows(
        f"select measure, year, message from {mart} "
        "where place_code = $1 and (place_type = 'provider') = $2 order by all",
        *(place.code, place.place_type == "provider"),
    )
    return {
        measure: " ".join([_warning(measure, its[0][0]), *(message for _, message in its)])
        for measure, its in by_first(rows).items()
    }


def of_households(doubts: Doubts) -> str:
    """A briefing gives no homes needed, but they are its households with some left empty."""
    return " ".join(dict.fromkeys(filter(None, map(doubts.get, _HOMES))))


def _warning(measure: str | None, year: int | None) -> str:
    if not year:
        return "Take care."
    is_plain = measure in (*_HOMES, "births")
    return f"Take care with the figure for {year if is_plain else financial_year(year)}."
