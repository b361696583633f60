"""The box that opens a briefing: for each question one figure, its year and its range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.doubts import Doubts, of_households
from ukdemog.report.briefing.gaps import Gaps
from ukdemog.report.briefing.hospital import Hospital
from ukdemog.report.briefing.outlook import HOUSEHOLDS, SCHOOL_AGES, Outlook
from ukdemog.report.briefing.pupils import YEARS_AHEAD, Pupils
from ukdemog.report.briefing.words import (
    amount,
    band_name,
    count,
    financial_year,
    growth,
    school_year,
)
from ukdemog.report.places import Place

OF_HOSPITALS = {"beds_needed": "beds needed", "admissions": "admissions"}
_SMALL_PLACE = 20_000
_SMALL = "In so small a place a few households move the figures, so treat them all with caution."


@dataclass(frozen=True)
class Headline:
    question: str
    figure: str
    when: str = ""
    span: str = ""
    """Its range."""
    topic: str = ""
    """What narrows the question."""
    doubt: str = ""

    @property
    def paragraph(self) -> tuple[str, str]:
        """The question and its answer, as plain text."""
        text = f"{self.figure} {self.when}".strip() + f" ({self.span})" * bool(self.span)
        return f"{self.question} {self.topic}".strip(), f"{text}. {self.doubt}".strip()


def span(level: float, edges: Sequence[float | None], unit: str = "people") -> str:
    """Nothing, where there is no range."""
    if not edges or None in edges:
        return ""
    return f"{level:g}% range {' to '.join(amount(edge, unit) for edge in edges)}"


def of_place(
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None,
    pupils: Pupils | None,
    gaps: Gaps,
    doubts: Doubts,
    best_fit: str,
) -> list[Headline]:
    """`demand` is None where the hospital's forecast is the better answer."""
    if not outlook.variant:
        return [Headline("How many people?", "No projection")]
    is_small = not outlook.is_index and outlook.totals[outlook.now] < _SMALL_PLACE
    cautions = filter(None, [doubts.get(None), best_fit, _SMALL * is_small])
    people = _of_band(outlook, "How many people?", "all", "people")
    topic = "Whom it serves" * (place.place_type == "provider")
    found = [replace(people, topic=topic, doubt=" ".join(cautions))]
    found += _of_hospital(hospital, outlook, gaps, doubts)
    if pupils:
        found += _of_pupils(pupils, doubts)
    else:
        for band, phase in zip(SCHOOL_AGES, YEARS_AHEAD, strict=True):
            if band in outlook.bands and band not in outlook.asked:
                children = _of_band(outlook, "How many children?", band, _aged(band))
                found.append(replace(children, topic=f"Of {phase} school age"))
    # The oldest say little about a specialist trust, which may never treat them.
    for band in dict.fromkeys([*["85+"] * (not gaps.own_mix), *outlook.asked]):
        question = "How old?" if band == "85+" else f"{band_name(band)}?"
        found.append(_of_band(outlook, question, band, _aged(band)))
    if outlook.households:
        homes = _of_band(outlook, "How many households?", HOUSEHOLDS, HOUSEHOLDS)
        found.append(replace(homes, doubt=of_households(doubts)))
    if demand:
        found.append(_of_demand(place, outlook, demand, hospital))
    return found


def _aged(band: str) -> str:
    return band_name(band).lower()


def _of_band(outlook: Outlook, question: str, band: str, noun: str) -> Headline:
    bounds = outlook.ranges.get((band, outlook.later))
    edges = bounds[:2] if bounds else ()
    return _ahead(outlook, question, *outlook.changes[band], edges, noun, outlook.is_index)


def _ahead(
    outlook: Outlook,
    question: str,
    now: float,
    later: float,
    edges: Sequence[float | None],
    noun: str,
    is_index: bool,
) -> Headline:
    """An index counts nothing, so it is given as growth."""
    text = span(outlook.level, edges)
    if not is_index:
        return Headline(question, f"{count(later)} {noun}", f"in {outlook.later}", text)
    text = text and f"{outlook.level:g}% range {' to '.join(growth(now, n) for n in edges)}"
    when = f"from {outlook.now} to {outlook.later}"
    return Headline(question, f"{growth(now, later)} {noun}".strip(), when, text)


def _of_demand(
    place: Place, outlook: Outlook, demand: Demand, hospital: Hospital | None
) -> Headline:
    first = demand.types[0]
    found = _ahead(
        *(outlook, "How much demand?", first.base, first.demand, (first.lower, first.upper)),
        *("" if first.is_index else first.unit, first.is_index),
    )
    terms = {
        "by residents": place.place_type != "provider",
        "at England’s rates": not (first.is_own or first.is_index),
        "with practice unchanged": hospital,
    }
    return replace(found, topic=", ".join([first.label, *filter(terms.get, terms)]))


def _of_hospital(
    hospital: Hospital | None, outlook: Outlook, gaps: Gaps, doubts: Doubts
) -> Iterator[Headline]:
    nouns = list(OF_HOSPITALS.items())
    if hospital and hospital.is_much_maternity:
        nouns.insert(1, ("maternity_beds_needed", "maternity beds needed"))
    for name, noun in nouns:
        question, is_beds = f"How many {noun.removesuffix(' needed')}?", name == "beds_needed"
        doubt = doubts.get(name) or doubts.get(name.replace("needed", "open"), "")
        measure = hospital and hospital.measures.get(name)
        if hospital and measure and (forecast := measure.forecasts.get(hospital.lead)):
            topic = ["general and acute"] * is_beds + ["at its trusts"] * bool(hospital.trusts)
            yield Headline(
                question,
                f"{amount(forecast.values[outlook.later], measure.unit)} {noun}",
                f"in {financial_year(outlook.later)}",
                span(outlook.level, forecast.edges(outlook.later), measure.unit),
                ", ".join(topic).capitalize(),
                doubt,
            )
        elif is_beds and (why := doubt or gaps.hospital):
            yield Headline(question, "Not known", doubt=why)


def _of_pupils(pupils: Pupils, doubts: Doubts) -> Iterator[Headline]:
    said = ""
    for phase in filter(pupils.groups.get, YEARS_AHEAD):
        group, doubt = pupils.groups[phase], doubts.get(f"{phase}_pupils", "")
        yield Headline(
            "How many pupils?",
            f"{count(group.forecast.values[group.later])} {phase} pupils",
            f"in {school_year(group.later)}",
            span(pupils.level, group.forecast.edges(group.later)),
            doubt="Take care, for the same reason." if doubt == said != "" else doubt,
        )
        said = doubt
