"""The answers in sentences, which follow the opening box."""

from ukdemog.report.briefing import hospital_answer
from ukdemog.report.briefing.demand import Activity, Demand
from ukdemog.report.briefing.gaps import Gaps
from ukdemog.report.briefing.hospital import Hospital
from ukdemog.report.briefing.outlook import BANDS, SCHOOL_AGES, UPDATED, Outlook
from ukdemog.report.briefing.pupils import Pupils
from ukdemog.report.briefing.words import band_name, count, effect, growth, movement, percent, verb
from ukdemog.report.places import Place

_AS_NOW = " That is with practice unchanged."


def sentences(
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None,
    pupils: Pupils | None,
    gaps: Gaps,
) -> dict[str, str]:
    """The answer to each question."""
    if not outlook.variant:
        return {"How many people?": _without_projection(place, outlook, gaps)}
    admissions = hospital and hospital_answer.admissions(hospital, outlook)
    if demand:
        how_much = _how_much(place, outlook, demand) + _AS_NOW * bool(hospital)
    else:
        how_much = "" if admissions or gaps.own_mix else gaps.demand
    answers = {
        "How many people?": _how_many(place, outlook),
        "How many beds?": hospital and hospital_answer.beds(hospital, outlook),
        "How many maternity beds?": hospital and hospital_answer.maternity_beds(hospital, outlook),
        "How many admissions?": admissions,
        "How many children?": _children(outlook),
        "How many pupils?": pupils.answer if pupils else "",
        "How old?": _how_old(outlook),
        **{f"{band_name(band)}?": _band(outlook, band) for band in outlook.asked},
        "How many households?": _households(outlook),
        "How much demand?": f"{how_much} {gaps.own_mix}".strip(),
        "How sure?": f"{_range(outlook, demand, gaps)} {_beside_ons(outlook)}".strip(),
    }
    return {question: answer for question, answer in answers.items() if answer}


def _subject(place: Place) -> str:
    return f"The catchment of {place.name}" if place.place_type == "provider" else place.name


def _without_projection(place: Place, outlook: Outlook, gaps: Gaps) -> str:
    if not outlook.estimates or outlook.is_index:
        return gaps.projection
    year = max(outlook.estimates)
    people = count(outlook.estimates[year])
    return f"{_subject(place)} had {people} people in mid-{year}. {gaps.projection}"


def _how_many(place: Place, outlook: Outlook) -> str:
    now, later = outlook.ends("all")
    if outlook.is_index and outlook.head_count:
        return (
            f"{place.name} serves about {count(outlook.head_count)} people in {outlook.now}. Its "
            f"catchment is projected to {verb(now, later)} by {outlook.later}."
        )
    if outlook.is_index:
        return (
            f"The population that {place.name} serves is projected to {verb(now, later)} between "
            f"{outlook.now} and {outlook.later}. Its catchment is a weighted mean of districts, "
            "which gives growth and not a head count."
        )
    if place.place_type == "provider":
        return (
            f"{place.name} serves about {count(now)} people in {outlook.now}, and is projected to "
            f"serve {count(later)} in {outlook.later}, {movement(now, later)}."
        )
    is_estimate = outlook.variant != UPDATED or outlook.now in outlook.estimates
    return (
        f"{_subject(place)} {'had' if is_estimate else 'is put at'} {count(now)} people in "
        f"mid-{outlook.now}. It is projected to have {count(later)} in {outlook.later}, "
        f"{movement(now, later)}."
    )


def _children(outlook: Outlook) -> str:
    if outlook.is_index or not SCHOOL_AGES.keys() <= outlook.bands.keys():
        return ""
    primary, secondary = (_from_to(*outlook.ends(band)) for band in SCHOOL_AGES)
    return (
        f"Those of primary school age (4 to 10) go {primary}, and those of secondary school age "
        f"(11 to 15) {secondary}."
    )


def _from_to(now: float, later: float) -> str:
    return f"from {count(now)} to {count(later)}, {movement(now, later)}"


def _how_old(outlook: Outlook) -> str:
    years = outlook.now, outlook.later
    shares = [percent(outlook.people(year, range(65, 101)), outlook.totals[year]) for year in years]
    now, later = (outlook.people(year, BANDS["85+"]) for year in years)
    counts = "" if outlook.is_index else f", from {count(now)} to {count(later)}"
    return (
        f"People aged 65 and over go from {shares[0]} of the total to {shares[1]}. The number "
        f"aged 85 and over is projected to {verb(now, later)}{counts}."
    )


def _band(outlook: Outlook, band: str) -> str:
    now, later = outlook.ends(band)
    counts = "" if outlook.is_index else f", from {count(now)} to {count(later)}"
    return f"Their number is projected to {verb(now, later)}{counts}."


def _households(outlook: Outlook) -> str:
    homes = outlook.households
    return f"They go {_from_to(homes[outlook.now], homes[outlook.later])}." if homes else ""


def _how_much(place: Place, outlook: Outlook, demand: Demand) -> str:
    first = demand.types[0]
    whose = "Demand" if place.place_type == "provider" else "Residents’ demand"
    size, ageing, health = first.points
    return (
        f"{whose} for “{first.label}” is projected to {verb(first.base, first.demand)} between "
        f"{demand.start} and {outlook.later}{_amount(first)}. The number of people "
        f"{effect(size, ' percentage points')}, their mix of ages {effect(ageing)}, and changing "
        f"health {effect(health)}."
    )


def _amount(activity: Activity) -> str:
    if activity.is_index:
        return ". This is an index, and not a count"
    rates = "" if activity.is_own else " at England’s rates"
    return f", from {count(activity.base)} to {count(activity.demand)} {activity.unit}{rates}"


def _range(outlook: Outlook, demand: Demand | None, gaps: Gaps) -> str:
    now, bounds = outlook.totals[outlook.now], outlook.ranges.get(("all", outlook.later))
    if bounds is None:
        return gaps.range

    def span(lower: float, upper: float) -> str:
        return " to ".join(growth(now, n) if outlook.is_index else count(n) for n in (lower, upper))

    full = span(bounds.lower, bounds.upper)
    text = f"a change in population of {full}" if outlook.is_index else f"{full} people"
    # A whole nation has no local doubt.
    if bounds.local_lower and bounds.local_upper and bounds.local_lower < bounds.local_upper:
        local = span(bounds.local_lower, bounds.local_upper)
        text += f", or {local} if the nation follows ONS’s projection"
    if demand and (first := demand.types[0]).lower is not None:
        changes = (growth(first.base, bound) for bound in (first.lower, first.upper))
        text += f". For that demand it is a change of {' to '.join(changes)}"
    text = f"Judging by past errors, the {outlook.level:g}% range for {outlook.later} is {text}."
    if tested := outlook.last_tested_year:
        when = f"After {tested} it" if tested > outlook.now else "It"
        text += f" {when} is extrapolated, as too few past forecasts ran so far."
    return text


def _beside_ons(outlook: Outlook) -> str:
    if outlook.variant != UPDATED or outlook.later not in outlook.ons:
        return ""
    if not outlook.is_index:
        return f"{outlook.ons_label} has {count(outlook.ons[outlook.later])} people."
    if outlook.now not in outlook.ons:
        return ""
    change = movement(outlook.ons[outlook.now], outlook.ons[outlook.later])
    return f"In {outlook.ons_label}, the population is {change} over the same years."
