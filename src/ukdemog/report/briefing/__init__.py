"""A few printable pages on one place. They hold no script: the charts are drawn here, as SVG."""

from typing import Any

from ukdemog.errors import UkdemogError, listing
from ukdemog.export.folder_names import folder_names
from ukdemog.report.briefing import answer, charts, downloads, notes
from ukdemog.report.briefing.demand import read_demand
from ukdemog.report.briefing.gaps import explain_gaps
from ukdemog.report.briefing.members import MOST_LISTED, district_shares, read_members
from ukdemog.report.briefing.outlook import read_outlook
from ukdemog.report.places import find_place
from ukdemog.source import Source


def read_briefing(source: Source, wanted: str, year: int | None) -> dict[str, Any]:
    """Everything that the template shows."""
    try:
        place = find_place(source, wanted)
    finally:
        _refuse_stale(source)
    shares = district_shares(source, place)
    outlook = read_outlook(source, place, shares, year)
    demand = read_demand(source, place, outlook)
    members = read_members(source, place, shares, outlook)
    gaps = explain_gaps(source, place, outlook)
    parts = {
        "place": place,
        "outlook": outlook,
        "demand": demand,
        "members": members,
        "answer": answer.sentences(place, outlook, demand, gaps),
        "timeline": charts.timeline(outlook),
        "pyramid": charts.pyramid(outlook),
        "bands": charts.bands(outlook),
        "causes": charts.causes(demand),
        "most_listed": MOST_LISTED,
        "stem": folder_names([place.code])[place.code],
        "sources": notes.sources(source, place, outlook, demand),
        "caveats": notes.caveats(source, place, outlook, demand),
        "gaps": gaps,
    }
    _refuse_stale(source)
    is_demo = any(mart.is_demo for mart in source.used)
    return parts | {
        "is_demo": is_demo,
        "downloads": downloads.files(place, outlook, demand, members, is_demo),
        "built_on": source.built_on(),
    }


def _refuse_stale(source: Source) -> None:
    if source.stale:
        raise UkdemogError(
            f"The briefing needs {listing(sorted(source.stale))}, whose inputs or vars have "
            "changed since they were built. Run `ukdemog build`, then try again."
        )
