"""The sentences on admissions and beds: the figure to plan on, and where it starts from."""

from ukdemog.report.briefing.hospital import Hospital, Measure
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.words import amount, financial_year, movement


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
    return f"{_ahead(hospital, measure, outlook, 'admissions')} {past}".strip()


def beds(hospital: Hospital, outlook: Outlook) -> str:
    return _beds(hospital, outlook, "beds", "general and acute beds")


def maternity_beds(hospital: Hospital, outlook: Outlook) -> str:
    if not hospital.is_much_maternity:
        return ""
    return _beds(hospital, outlook, "maternity_beds", "maternity beds")


def _beds(hospital: Hospital, outlook: Outlook, kind: str, what: str) -> str:
    needed = hospital.measures.get(f"{kind}_needed")
    if not (needed and hospital.lead in needed.forecasts):
        return ""
    start, first = min(needed.forecasts[hospital.lead].values.items())
    past = {name: each.history.get(start) for name, each in hospital.measures.items()}
    planned = hospital.occupancy.get(needed.name)
    had = ""
    if (open_beds := past.get(f"{kind}_open")) and (occupied := past.get(f"{kind}_occupied")):
        had = f"had {open_beds:,.0f} open and {occupied:,.0f} occupied, and "
    now = (
        f"In {financial_year(start)} {_who(hospital).lower()} {had}needed {first:,.0f} to run "
        f"{f'{100 * planned:g}% full' if planned else 'as planned'}."
    )
    return f"{_ahead(hospital, needed, outlook, what)} {now}"


def _ahead(hospital: Hospital, measure: Measure, outlook: Outlook, what: str) -> str:
    values = measure.forecasts[hospital.lead].values
    start = min(values)
    return (
        f"Plan on {amount(values[outlook.later], measure.unit)} {what} in "
        f"{financial_year(outlook.later)}, {movement(values[start], values[outlook.later])} "
        f"on {financial_year(start)}."
    )


def _who(hospital: Hospital) -> str:
    return "Its trusts" if hospital.trusts else "It"
