"""What a briefing's terms mean, and what the backtest of beds shows."""

from ukdemog.errors import listing
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import Hospital
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.record import Backtest
from ukdemog.report.briefing.words import financial_year, growth, up_to
from ukdemog.report.places import Place

_PRACTICE = (
    "Practice is how care is given, such as how long patients stay. “Unchanged” moves each figure "
    "with the number, ages and health of the people served. “Past trend” adds the yearly change "
    "that England has had on top of those, fading with time. The central forecast of beds is "
    "halfway between today’s figure and “unchanged”, as shorter stays have offset part of the "
    "growth in the past. For admissions it is halfway between “unchanged” and “past trend”."
)
_RATES = (
    "Figures at England’s rates are not this trust’s own counts, but what the people whom it "
    "serves would use."
)
_UNTESTED = "The pandemic’s years are left out{missing}. Ranges far ahead are extrapolated."


def explain(
    place: Place, outlook: Outlook, demand: Demand | None, hospital: Hospital | None
) -> dict[str, str]:
    found = {}
    if hospital:
        found["practice"] = " ".join(filter(None, [_PRACTICE, *hospital.assumed]))
        said = [_backtest(each, hospital, outlook) for each in hospital.backtests]
        missing = listing(map(financial_year, hospital.untested_years))
        untested = _UNTESTED.format(
            missing=f", and the beds of {missing} are not on file" if missing else ""
        )
        found["backtest"] = " ".join([*said, untested] if said else ["They are untested."])
    if demand:
        if place.place_type == "provider" and any(
            not (each.is_own or each.is_index) for each in demand.types
        ):
            found["rates"] = _RATES
        first = demand.types[0]
        found["health"] = (
            "“Changing health” is experts’ view of how much more or less care older people of "
            f"each age will need than they do now. Without it, “{first.label}” would change by "
            f"{growth(first.base, first.without_health)} by {outlook.later}, and not "
            f"{growth(first.base, first.demand)}."
        )
    return found


def _backtest(backtest: Backtest, hospital: Hospital, outlook: Outlook) -> str:
    what = "occupied beds" if backtest.measure == "beds_occupied" else backtest.measure
    tested = "all such areas" if hospital.trusts else "all trusts"
    text = (
        f"Tested on {tested if backtest.is_own else 'NHS England’s longer series'}"
        f"{up_to(backtest.horizon)}, such forecasts of {what} were out on average by "
        f"{backtest.error:.1f}%, against {backtest.no_change_error:.1f}% by assuming no change at "
        "all."
    )
    if backtest.coverage is not None:
        tested_to = up_to(backtest.range_horizon)
        text += f" Their ranges held {backtest.coverage:.0%} of outcomes{tested_to}."
    measure = hospital.measures.get(backtest.measure)
    if backtest.horizon and measure and hospital.lead in measure.forecasts:
        start = min(measure.forecasts[hospital.lead].values)
        if (ahead := outlook.later - start) > backtest.horizon:
            text += f" This one runs further: {ahead} years from {financial_year(start)}."
    return text
