"""A trust's admissions and beds: what was published, the forecasts, and their past errors."""

import re
from dataclasses import dataclass, field

from ukdemog.report.briefing import assumptions
from ukdemog.report.briefing.choices import pick
from ukdemog.report.briefing.demand import Activity
from ukdemog.report.briefing.doubts import read_doubts
from ukdemog.report.briefing.outlook import Outlook, Yearly
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Row, Source

UNCHANGED = "unchanged"
PRACTICES = {UNCHANGED: "Practice unchanged", "past_trend": "Past trend goes on"}
_CODE = r"\b(\w+_\w+|[A-Z]{3,})\b"
_IN_THE_WORKBOOK_ONLY = ("episodes", "bed_days", "maternity_beds_occupied")


@dataclass(frozen=True)
class Forecast:
    values: Yearly
    lower: Yearly
    upper: Yearly


@dataclass(frozen=True)
class Measure:
    name: str
    label: str
    unit: str
    history: Yearly
    forecasts: dict[str, Forecast]
    """By practice scenario, the chosen one first."""
    doubt: str = ""
    """What is wrong with the year that the forecasts start from."""

    @property
    def is_beds(self) -> bool:
        return self.unit == "beds"


@dataclass(frozen=True)
class Backtest:
    measure: str
    horizon: int
    errors: dict[str, tuple[float, float]]
    """Each method's mean error in per cent, and that of no change on the same forecasts."""
    coverage: float | None
    is_own: bool
    """It is from the data folder, and not the record that is kept for a short history."""

    @property
    def verdict(self) -> str:
        """How demography alone compares with assuming no change."""
        own, plain = (round(error, 1) for error in self.errors[UNCHANGED])
        return (
            "as good as" if own == plain else f"a {'worse' if own > plain else 'better'} guide than"
        )


@dataclass(frozen=True)
class Hospital:
    measures: dict[str, Measure]
    practices: dict[str, str]
    """Their labels, the chosen one first."""
    occupancy: dict[str, float] = field(default_factory=dict)
    backtests: list[Backtest] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    """The yearly changes behind its scenarios, as sentences."""

    @property
    def on_the_page(self) -> list[Measure]:
        """Not a service that the trust lacks, such as maternity."""
        return [
            measure
            for measure in self.measures.values()
            if measure.name not in _IN_THE_WORKBOOK_ONLY
            and any(any(each.values.values()) for each in measure.forecasts.values())
        ]


def read_hospital(
    source: Source,
    place: Place,
    outlook: Outlook,
    practice: str | None = None,
    activity: Activity | None = None,
    variant: str | None = None,
) -> Hospital | None:
    """`activity` is shown beside the usual measures, if a scenario names it."""
    rows = []
    if place.place_type == "provider" and source.offers("hospital_forecast", may_be_empty=True):
        rows = source.rows(
            """
            select measure, practice, year, value, interval_lower, interval_upper
            from hospital_forecast
            where provider_code = $1 and variant = $2 and year <= $3
            order by year
            """,
            *(place.code, variant or outlook.variant, outlook.later),
        )
    offered = sorted({row[1] for row in rows})
    chosen = [pick("practice", practice, offered, place.name)] if practice else []
    practices = {
        n: PRACTICES.get(n, f"Practice “{n}”") for n in [*chosen, *PRACTICES] if n in offered
    }
    if not practices or not all(map(source.offers, ("hospital_history", "hospital_measures"))):
        return None
    query = "select measure, year, value from hospital_history where provider_code = $1"
    history = by_first(source.rows(f"{query} order by year", place.code))
    found = {name: by_first(its) for name, its in by_first(rows).items()}
    named = source.rows("select measure, label, unit from hospital_measures")
    if activity and activity.name in found and not any(activity.name == n for n, *_ in named):
        unit = f"index, {outlook.now} = 100" if activity.is_index else activity.unit
        named.insert(0, (activity.name, activity.label, unit))
    bases = [] if variant else _bases(source, place)
    doubts = {} if variant else read_doubts(source, place)
    measures = {}
    for name, label, unit in named:
        forecasts = {
            each: _forecast(its, outlook.now if unit.startswith("index") else None)
            for each in practices
            if (its := found.get(name, {}).get(each)) and its[0][0] <= outlook.now
            if its[-1][0] == outlook.later
        }
        if forecasts or name in history:
            past = {year: value for year, value in history.get(name, [])}
            measures[name] = Measure(name, label, unit, past, forecasts, doubts.get(name, ""))
    if variant:
        return Hospital(measures, practices)
    occupancy = {
        measure: float(value)
        for measure, var in (("beds_needed", "bed"), ("maternity_beds_needed", "maternity"))
        if (value := source.var_of_latest_build(f"{var}_occupancy"))
    }
    caveats = [*_driver_of_beds(source, bases), *_doubts(measures)]
    assumed = [assumptions.of_past_trend(source)]
    assumed += [
        assumptions.of_practice(source, n, place.code) for n in chosen if n not in PRACTICES
    ]
    return Hospital(measures, practices, occupancy, _backtests(source), caveats, assumed)


def _forecast(rows: list[Row], index_year: int | None) -> Forecast:
    scale = next((100 / value for year, value, *_ in rows if year == index_year and value), 1)
    return Forecast(*({r[0]: scale * r[n] for r in rows if r[n] is not None} for n in (1, 2, 3)))


def _backtests(source: Source) -> list[Backtest]:
    if not source.offers("hospital_record"):
        return []
    rows = source.rows(
        """
        select measure, method, mape, no_change_mape, longest_horizon, coverage, source = 'folder'
        from hospital_record
        where measure in ('beds_occupied', 'admissions') and mape is not null
        order by measure desc, method desc
        """
    )
    return [
        Backtest(measure, horizon, {r[0]: (r[1], r[2]) for r in its}, held, is_own)
        for measure, its in by_first(rows).items()
        for method, _, _, horizon, held, is_own in its
        if method == UNCHANGED
    ]


def _bases(source: Source, place: Place) -> list[Row]:
    query = "select measure, basis from hospital_bases where provider_code = $1"
    return source.rows(query, place.code) if source.offers("hospital_bases") else []


def _driver_of_beds(source: Source, bases: list[Row]) -> list[str]:
    if not source.offers("measures"):
        return []
    labels: dict[str, str] = dict(source.rows("select measure, lower(label) from measures"))
    return [
        f"What drives beds: {re.sub(_CODE, lambda m: labels.get(m[0], m[0]), basis).rstrip('.')}."
        for name, basis in bases
        if name == "beds_needed" and basis
    ]


def _doubts(measures: dict[str, Measure]) -> list[str]:
    found = by_first([(each.doubt, each.label.lower()) for each in measures.values() if each.doubt])
    return [
        f"{', '.join(label for (label,) in labels).capitalize()}. {doubt}"
        for doubt, labels in found.items()
    ]
