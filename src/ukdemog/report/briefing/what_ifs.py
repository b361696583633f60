"""What a variant or a scenario of practice would change. Each leads with its difference."""

from typing import NamedTuple

from ukdemog.report.briefing.comparisons import Compared, Comparison
from ukdemog.report.briefing.headlines import OF_HOSPITALS, Headline, span
from ukdemog.report.briefing.hospital import CENTRAL, PRACTICES, UNCHANGED, Hospital
from ukdemog.report.briefing.outlook import SCHOOL_AGES, Outlook
from ukdemog.report.briefing.words import (
    amount,
    difference,
    financial_year,
    growth,
    is_visible,
    more_or_fewer,
    percent,
)
from ukdemog.report.places import Place

_QUESTION, _NO_CHANGE = "What if?", "No change"
_PUPIL_YIELDS = (
    "A named site has the young families of England’s recent new homes, many from the same "
    "district. Flats hold fewer children and houses more, so check local pupil yields too."
)
_NOT_ADDITIVE = (
    "The central forecast already allows for some change in practice, so do not apply this "
    "difference to it."
)


class WhatIf(NamedTuple):
    headline: Headline
    detail: str


def of_practice(hospital: Hospital | None, outlook: Outlook) -> list[WhatIf]:
    """The one that was asked for, against practice unchanged."""
    if not hospital or not (chosen := hospital.chosen) or chosen == hospital.lead:
        return []
    usual = hospital.lead if chosen == UNCHANGED else UNCHANGED
    than = "in the central forecast" if chosen == UNCHANGED else "with practice unchanged"
    label, later = hospital.practices[chosen], outlook.later
    when = f"in {financial_year(later)}"
    order = [*OF_HOSPITALS, *hospital.measures]
    found, said = None, []
    for measure in sorted(hospital.on_the_page, key=lambda each: order.index(each.name)):
        if not {chosen, usual} <= measure.forecasts.keys():
            continue
        own, other = (measure.forecasts[name].values[later] for name in (usual, chosen))
        if not is_visible(other - own, measure.unit):
            continue
        total = amount(other, measure.unit)
        noun = OF_HOSPITALS.get(measure.name) or f"({measure.label.lower()}, {measure.unit})"
        change = f"{more_or_fewer(other - own, measure.unit)} {noun}"
        if not found or measure.name in OF_HOSPITALS:
            said.append(f"{change} {when}: {total}, against {amount(own, measure.unit)} {than}.")
        edges = span(outlook.level, measure.forecasts[chosen].edges(later), measure.unit)
        found = found or Headline(
            _QUESTION, change, f"{when} than {than}", _in_all(total, edges), label
        )
    if not found:
        text = f"It changes none of the admissions or beds here {when}, against those {than}."
        return [WhatIf(Headline(_QUESTION, _NO_CHANGE, f"here {when}", topic=label), text)]
    if usual == UNCHANGED and hospital.practices[hospital.lead] == PRACTICES[CENTRAL]:
        said.append(_NOT_ADDITIVE)
    return [WhatIf(found, " ".join(said))]


def of_variant(
    place: Place, outlook: Outlook, hospital: Hospital | None, comparison: Comparison
) -> WhatIf:
    later, label = outlook.later, comparison.label
    if not comparison.has_effect:
        text = f"It changes none of the totals for {place.name} by {later}. {comparison.homes}"
        headline = Headline(_QUESTION, _NO_CHANGE, f"here by {later}", topic=label)
        return WhatIf(headline, text.strip())
    rows = {row.name: row for row in comparison.rows}
    everyone = rows["all"]
    own, other = everyone.own[later], everyone.other[later]
    if everyone.is_index:
        size = f"{percent(abs(other - own), own)} {'more' if other >= own else 'fewer'}"
        headline = Headline(_QUESTION, f"{size} people", f"in {later}", topic=label)
        said = [f"The catchment would have {size} people in {later} than in the projection."]
    else:
        headline = _headline(outlook, everyone, label, "people", str(later))
        said = [
            f"{headline.figure.capitalize()} in {later} ({growth(own, other)}): "
            f"{amount(other, 'people')}, against {amount(own, 'people')} in the projection."
        ]
    said.append(comparison.homes)
    if hospital:
        beds = {
            hospital.practices[row.practice].lower(): row
            for row in comparison.rows
            if row.name == "beds_needed"
        }
        if beds:
            changes = (f"{_change(row, later)} ({practice})" for practice, row in beds.items())
            said.append(f"Beds needed would change by {', '.join(changes)}.")
            lead = next(iter(beds.values()))
            if place.place_type == "provider" and _change(lead, later) != "0":
                headline = _headline(outlook, lead, label, "beds needed", financial_year(later))
    if not outlook.is_index and SCHOOL_AGES.keys() <= rows.keys():
        primary, secondary = (_change(rows[band], later) for band in SCHOOL_AGES)
        said.append(
            f"Those of primary school age would change by {primary}, and of secondary by "
            f"{secondary}."
        )
        said.append(_PUPIL_YIELDS * bool(comparison.homes))
    return WhatIf(headline, " ".join(filter(None, said)))


def _headline(outlook: Outlook, row: Compared, label: str, noun: str, year: str) -> Headline:
    own, other = row.own[outlook.later], row.other[outlook.later]
    edges = span(outlook.level, (row.lower, row.upper), row.unit)
    change = f"{more_or_fewer(other - own, row.unit)} {noun}"
    return Headline(_QUESTION, change, f"in {year}", _in_all(amount(other, row.unit), edges), label)


def _in_all(total: str, edges: str) -> str:
    return f"making {total}" + f", with a {edges.replace('range', 'range of')}" * bool(edges)


def _change(row: Compared, year: int) -> str:
    return difference(row.other[year] - row.own[year], row.unit)
