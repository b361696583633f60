"""The sentences that open a briefing."""

from ukdemog.report.briefing.demand import Activity, Demand
from ukdemog.report.briefing.gaps import Gaps
from ukdemog.report.briefing.outlook import BANDS, UPDATED, Outlook
from ukdemog.report.briefing.words import count, effect, growth, movement, percent, verb
from ukdemog.report.places import Place

_SMALL_PLACE = 20_000
_SMALL = "In so small a place a few households move the figures, so treat them all with caution."


def sentences(place: Place, outlook: Outlook, demand: Demand | None, gaps: Gaps) -> dict[str, str]:
    """The answer to each question."""
    if not outlook.variant:
        return {"How many people?": _without_projection(place, outlook, gaps)}
    is_small = not outlook.is_index and outlook.totals[outlook.now] < _SMALL_PLACE
    doubts = [_range(outlook, demand, gaps), _beside_ons(outlook), _SMALL * is_small]
    return {
        "How many people?": _how_many(place, outlook),
        "How old?": _how_old(outlook),
        "How much demand?": _how_much(place, outlook, demand) if demand else gaps.demand,
        "How sure?": " ".join(filter(None, doubts)),
    }


def _subject(place: Place) -> str:
    return f"The catchment of {place.name}" if place.place_type == "provider" else place.name


def _without_projection(place: Place, outlook: Outlook, gaps: Gaps) -> str:
    if not outlook.estimates or outlook.is_index:
        return gaps.projection
    year = max(outlook.estimates)
    people = count(outlook.estimates[year])
    return f"{_subject(place)} had {people} people in mid-{year}. {gaps.projection}"


def _how_many(place: Place, outlook: Outlook) -> str:
    now, later = outlook.totals[outlook.now], outlook.totals[outlook.later]
    if outlook.is_index:
        return (
            f"The population that {place.name} serves is projected to {verb(now, later)} between "
            f"{outlook.now} and {outlook.later}. Its catchment is a weighted mean of districts, "
            "which gives growth and not a head count."
        )
    is_estimate = outlook.variant != UPDATED or outlook.now in outlook.estimates
    return (
        f"{_subject(place)} {'had' if is_estimate else 'is put at'} {count(now)} people in "
        f"mid-{outlook.now}. It is projected to have {count(later)} in {outlook.later}, "
        f"{movement(now, later)}."
    )


def _how_old(outlook: Outlook) -> str:
    years = outlook.now, outlook.later
    shares = [percent(outlook.people(year, range(65, 101)), outlook.totals[year]) for year in years]
    now, later = (outlook.people(year, BANDS["85+"]) for year in years)
    counts = "" if outlook.is_index else f", from {count(now)} to {count(later)}"
    return (
        f"People aged 65 and over go from {shares[0]} of the total to {shares[1]}. The number "
        f"aged 85 and over is projected to {verb(now, later)}{counts}."
    )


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
    return f", from {count(activity.base)} to {count(activity.demand)} a year{rates}"


def _range(outlook: Outlook, demand: Demand | None, gaps: Gaps) -> str:
    now, bounds = outlook.totals[outlook.now], outlook.ranges.get(("all", outlook.later))
    if bounds is None:
        return gaps.range
    span = (
        f"a change in population of {growth(now, bounds.lower)} to {growth(now, bounds.upper)}"
        if outlook.is_index
        else f"{count(bounds.lower)} to {count(bounds.upper)} people"
    )
    if demand and (first := demand.types[0]).lower is not None:
        changes = (growth(first.base, bound) for bound in (first.lower, first.upper))
        span += f". For that demand it is a change of {' to '.join(changes)}"
    text = f"Judging by past errors, the {outlook.level:g}% range for {outlook.later} is {span}."
    if tested := outlook.last_tested_year:
        text += f" Ranges after {tested} are extrapolated, as too few past forecasts ran so far."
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
