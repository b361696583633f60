"""The sentences on admissions and beds: one figure to plan on, and what a scenario would change."""

from ukdemog.report.briefing.hospital import PRACTICES, UNCHANGED, Hospital, Measure
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.words import amount, financial_year


def admissions(hospital: Hospital, outlook: Outlook) -> str:
    measure = hospital.measures.get("admissions")
    if not (measure and hospital.lead in measure.forecasts):
        return ""
    forecast = measure.forecasts[hospital.lead].values
    start = max((year for year in measure.history if year <= min(forecast)), default=None)
    past = (
        f"{_who(hospital)} had {measure.history[start]:,.0f} admissions in {financial_year(start)}"
        f"{', the last year on file' * (start < outlook.now)}."
        if start
        else ""
    )
    return _joined(*_ahead(hospital, measure, outlook, "admissions"), past, measure.doubt)


def beds(hospital: Hospital, outlook: Outlook) -> str:
    needed = hospital.measures.get("beds_needed")
    if not (needed and hospital.lead in needed.forecasts):
        return ""
    start, first = min(needed.forecasts[hospital.lead].values.items())
    past = {name: each.history.get(start) for name, each in hospital.measures.items()}
    planned = hospital.occupancy.get("beds_needed")
    had = ""
    if (open_beds := past.get("beds_open")) and (occupied := past.get("beds_occupied")):
        had = f"had {open_beds:,.0f} open and {occupied:,.0f} occupied, and "
    now = (
        f"In {financial_year(start)} {_who(hospital).lower()} {had}needed {first:,.0f} to run "
        f"{f'{100 * planned:g}% full' if planned else 'as planned'}."
    )
    doubt = needed.doubt or hospital.measures.get("beds_open", needed).doubt
    return _joined(*_ahead(hospital, needed, outlook, "general and acute beds"), now, doubt)


def _ahead(hospital: Hospital, measure: Measure, outlook: Outlook, what: str) -> list[str]:
    """A scenario that was asked for leads, with its difference."""
    later, year = outlook.later, financial_year(outlook.later)
    lead = measure.forecasts[hospital.lead]
    text = f"Plan on {amount(lead.values[later], measure.unit)} {what} in {year}"
    if later in lead.lower:
        edges = (amount(edge[later], measure.unit) for edge in (lead.lower, lead.upper))
        text += f" ({outlook.level:g}% range {' to '.join(edges)})"
    chosen = measure.forecasts.get(hospital.chosen or hospital.lead, lead)
    if chosen is lead:
        return [f"{text}."]
    label, value = hospital.practices[hospital.chosen or ""], chosen.values[later]
    if label in PRACTICES.values():
        return [f"{text}.", f"“{label}” gives {amount(value, measure.unit)}."]
    usual = measure.forecasts[UNCHANGED].values[later]
    size = amount(abs(value - usual), measure.unit)
    effect = "no more or fewer" if size == "0" else f"{size} {'more' if value > usual else 'fewer'}"
    return [
        f"Under “{hospital.chosen}” there would be {effect} {what} in {year}: "
        f"{amount(value, measure.unit)}, against {amount(usual, measure.unit)} with practice "
        "unchanged.",
        f"{text.replace('Plan', 'Without it, plan', 1)}.",
    ]


def _who(hospital: Hospital) -> str:
    return "Its trusts" if hospital.trusts else "It"


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))
