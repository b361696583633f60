"""What a briefing's terms mean, and what the backtest of beds shows."""

from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import UNCHANGED, Backtest, Hospital
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.words import growth

_PRACTICE = (
    "Practice is how care is given, such as how long patients stay. “Unchanged” moves each figure "
    "with the catchment’s size, ages and health alone. “Past trend” adds the yearly change that "
    "England has had on top of those, fading with time."
)
_UNTESTED = "The pandemic’s years are left out. Ranges further ahead than these are extrapolated."


def explain(outlook: Outlook, demand: Demand | None, hospital: Hospital | None) -> dict[str, str]:
    found = {}
    if hospital:
        found["practice"] = " ".join(filter(None, [_PRACTICE, *hospital.assumed]))
        said = [*map(_backtest, hospital.backtests)]
        found["backtest"] = " ".join([*said, _UNTESTED] if said else ["They are untested."])
    if demand:
        first = demand.types[0]
        found["health"] = (
            "“Changing health” is experts’ view of how much more or less care older people of "
            f"each age will need than they do now. Without it, “{first.label}” would change by "
            f"{growth(first.base, first.without_health)} by {outlook.later}, and not "
            f"{growth(first.base, first.demand)}."
        )
    return found


def _backtest(backtest: Backtest) -> str:
    what = "occupied beds" if backtest.measure == "beds_occupied" else backtest.measure
    ahead = "a year" if backtest.horizon == 1 else f"1 to {backtest.horizon} years"
    own, plain = backtest.errors[UNCHANGED]
    tested = "Tested on all trusts" if backtest.is_own else "Tested on NHS England’s longer series"
    text = (
        f"{tested}, {ahead} ahead, forecasts of {what} were out on average by "
        f"{own:.1f}% with practice unchanged, and {plain:.1f}% by assuming no change at "
        f"all: demography alone was {backtest.verdict} no change."
    )
    if backtest.coverage is not None:
        text += f" Ranges held {backtest.coverage:.0%} of those."
    # A trend needs some years first, so it has fewer forecasts, and its own rival.
    if errors := backtest.errors.get("past_trend"):
        text += " Where the past trend could be tested, it was out by "
        text += f"{errors[0]:.1f}%, and no change by {errors[1]:.1f}%."
    return text
