"""A few printable pages on one place. They hold no script: the charts are drawn here, as SVG."""

from typing import Any

from ukdemog.errors import UkdemogError, listing
from ukdemog.export.folder_names import folder_names
from ukdemog.report.briefing import (
    answer,
    charts,
    downloads,
    explanations,
    headlines,
    hospital_answer,
    notes,
    series,
    small_areas,
    what_ifs,
)
from ukdemog.report.briefing.choices import Choices
from ukdemog.report.briefing.comparisons import read_comparisons
from ukdemog.report.briefing.components import read_components
from ukdemog.report.briefing.demand import read_demand
from ukdemog.report.briefing.doubts import of_households, read_doubts
from ukdemog.report.briefing.gaps import explain_gaps
from ukdemog.report.briefing.hospital import read_hospital
from ukdemog.report.briefing.members import MOST_LISTED, district_shares, read_members
from ukdemog.report.briefing.outlook import read_outlook
from ukdemog.report.briefing.provenance import read_provenance
from ukdemog.report.briefing.pupils import YEARS_AHEAD, read_pupils
from ukdemog.report.briefing.served import people_served
from ukdemog.report.briefing.wards import read_wards
from ukdemog.report.demand import specialists
from ukdemog.report.places import Place, find_place
from ukdemog.source import Source


def read_briefing(
    source: Source, wanted: str, year: int | None, choices: Choices | None = None
) -> dict[str, Any]:
    """Everything that the page and the workbook show."""
    try:
        place = find_place(source, wanted)
        with people_served(source, place) as is_served:
            parts = _read(source, place, year, choices or Choices(), is_served)
    finally:
        # This is the cause of whatever else seems to be missing.
        if source.stale:
            raise UkdemogError(
                f"The briefing needs {listing(sorted(source.stale))}, whose inputs or vars have "
                "changed since they were built. Run `ukdemog build`, then try again."
            )
    return parts


def _read(
    source: Source, place: Place, year: int | None, choices: Choices, is_served: bool
) -> dict[str, Any]:
    shares = district_shares(source, place)
    outlook = read_outlook(source, place, shares, year, choices.ages, is_served)
    has_own_mix = place.place_type == "provider" and place.code in specialists(source)
    demand = read_demand(source, place, outlook, choices.activity, has_own_mix=has_own_mix)
    activity = demand.types[0] if demand and choices.activity else None
    hospital = read_hospital(source, place, outlook, choices.practice, activity)
    if hospital and demand:
        demand = demand.without_ranges()
    compared = read_comparisons(source, place, outlook, demand, hospital, choices.compare)
    comparisons = [each for each in compared if each.has_effect]
    wards = read_wards(source, place, outlook, compared)
    members = read_members(source, place, shares, outlook)
    components = read_components(source, place, outlook, shares)
    gaps = explain_gaps(source, place, outlook, has_own_mix=has_own_mix)
    doubts = read_doubts(source, place)
    pupils = read_pupils(source, place, compared)
    # A forecast of admissions is a better answer than demand, unless a type was asked for.
    is_second = not activity and hospital and hospital_answer.admissions(hospital, outlook)
    leading = None if is_second else demand
    told = leading if place.place_type == "provider" else demand
    said = answer.sentences(place, outlook, told, hospital, pupils, gaps)
    best_fit = small_areas.best_fit(source, place)
    figures = headlines.of_place(place, outlook, leading, hospital, pupils, gaps, doubts, best_fit)
    changes = what_ifs.of_practice(hospital, outlook)
    changes += [what_ifs.of_variant(place, outlook, hospital, each) for each in compared]
    # Those that were asked for come first, and plans that were not come last.
    first = len(changes) - len(compared) * (not choices.compare)
    differences = [each.headline for each in changes]
    variants = [each.variant for each in compared]
    sources = notes.sources(source, place, outlook, demand, hospital, variants)
    caveats = notes.caveats(source, place, outlook, demand, hospital)
    is_demo = any(mart.is_demo for mart in source.used)
    return {
        "place": place,
        "outlook": outlook,
        "demand": demand,
        "hospital": hospital,
        "comparisons": comparisons,
        "components": components,
        "members": members,
        "wards": wards,
        "headlines": [*differences[:first], *figures, *differences[first:]],
        "answer": said,
        "details": [*((each.headline.topic, each.detail) for each in changes), *said.items()],
        "timeline": charts.timeline(outlook, comparisons),
        "hospital_charts": [*map(charts.plot, series.charted(hospital, outlook))]
        if hospital
        else [],
        "pupils": pupils,
        "pupil_charts": [charts.plot(pupils.series(n)) for n in YEARS_AHEAD if n in pupils.groups]
        if pupils
        else [],
        "bridge": charts.bridge(outlook, hospital),
        "pyramid": charts.pyramid(outlook),
        "bands": charts.bands(outlook),
        "causes": charts.causes(demand),
        "most_listed": MOST_LISTED,
        "stem": folder_names([place.code])[place.code],
        "explanations": explanations.explain(place, outlook, demand, hospital),
        "sources": sources,
        "provenance": read_provenance(source),
        "caveats": caveats,
        "settings": notes.settings(source, outlook),
        "credit": notes.credit(source, members, hospital, is_demo=is_demo),
        "gaps": gaps,
        "households_doubt": of_households(doubts) if outlook.households else "",
        "births_doubt": doubts.get("births", ""),
        "is_demo": is_demo,
        "downloads": downloads.files(
            place,
            outlook,
            demand,
            members,
            is_demo,
            hospital,
            comparisons,
            components,
            pupils,
            wards,
        ),
        "built_on": source.built_on(),
    }
