"""The admissions and beds of a trust, or of an area's trusts: their history and forecasts."""

import re
from dataclasses import dataclass, field

from ukdemog.errors import UkdemogError, listing
from ukdemog.report.briefing import assumptions
from ukdemog.report.briefing.choices import pick
from ukdemog.report.briefing.demand import Activity
from ukdemog.report.briefing.doubts import read_doubts
from ukdemog.report.briefing.outlook import Outlook, Yearly
from ukdemog.report.briefing.record import Backtest, read_backtests, untested_years
from ukdemog.report.briefing.words import financial_year, is_index
from ukdemog.report.demand import MUCH_MATERNITY
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Row, Source

CENTRAL, UNCHANGED = "central", "unchanged"
PRACTICES = {
    CENTRAL: "Central forecast",
    UNCHANGED: "Practice unchanged",
    "past_trend": "Past trend goes on",
}
_CODE = r"\b(\w+_\w+|[A-Z]{3,})\b"
_IN_THE_WORKBOOK_ONLY = ("episodes", "bed_days", "maternity_beds_occupied", "planned_stay")
_MOST_NAMED = 8
_SIZES = {"Integrated care board": "icb", "NHS region": "nhs_region"}


@dataclass(frozen=True)
class Forecast:
    values: Yearly
    lower: Yearly
    upper: Yearly

    def edges(self, year: int) -> tuple[float | None, float | None]:
        return self.lower.get(year), self.upper.get(year)


@dataclass(frozen=True)
class Measure:
    name: str
    label: str
    unit: str
    history: Yearly
    forecasts: dict[str, Forecast]
    """By practice scenario, the one to plan on first."""
    doubt: str = ""
    """What is wrong with the year that the forecasts start from."""

    @property
    def is_beds(self) -> bool:
        return self.unit == "beds"


@dataclass(frozen=True)
class Hospital:
    measures: dict[str, Measure]
    practices: dict[str, str]
    """Their labels, the one to plan on first."""
    chosen: str | None = None
    """The practice that was asked for."""
    occupancy: dict[str, float] = field(default_factory=dict)
    backtests: list[Backtest] = field(default_factory=list)
    untested_years: list[int] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    """The yearly changes behind its scenarios, as sentences."""
    bridge: dict[str, float] = field(default_factory=dict)
    """The steps from beds open to beds needed, under the chosen practice or else the first."""
    now: int = 0
    """The first year that every measure has. An area's may be after its latest estimate."""
    trusts: str = ""
    """For an area, which they are."""

    @property
    def lead(self) -> str:
        return next(iter(self.practices))

    @property
    def bridge_start(self) -> int:
        return min(self.measures["beds_needed"].forecasts[self.lead].values)

    def forecast_since(self, measure: Measure) -> int | None:
        """The last known year, where the measure's figure for `now` is already a forecast."""
        # A stay is beds over admissions, so it is only as recent as both.
        admissions = self.measures.get(measure.name.replace("_stay", "_admissions"), measure)
        forecasts = [*measure.forecasts.values(), *admissions.forecasts.values()]
        start = min((min(each.values) for each in forecasts), default=self.now)
        return start if start < self.now else None

    def start_note(self, measure: Measure) -> str:
        if not (since := self.forecast_since(measure)):
            return ""
        now, known = financial_year(self.now), financial_year(since)
        if measure.unit == "days":
            return f"{now} is not a count: it rests on admissions forecast from {known}."
        figure = measure.history.get(since)
        base = "" if figure is None else f"{figure:,.0f} in "
        return f"{now} is itself a forecast, from {base}{known}."

    @property
    def is_much_maternity(self) -> bool:
        """Then general and acute beds alone would understate the hospital."""
        acute, maternity = (
            each.forecasts[self.lead].values.get(self.now, 0)
            if (each := self.measures.get(name)) and self.lead in each.forecasts
            else 0
            for name in ("beds_needed", "maternity_beds_needed")
        )
        return maternity > MUCH_MATERNITY * (acute + maternity)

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
    rows, is_trust = [], place.place_type == "provider"
    prefix, key = ("hospital", "provider_code") if is_trust else ("area_hospital", "area_code")
    if place.place_type in ("provider", "area") and source.offers(
        f"{prefix}_forecast", may_be_empty=True
    ):
        rows = source.rows(
            f"""
            select measure, practice, year, value, interval_lower, interval_upper
            from {prefix}_forecast
            where {key} = $1 and variant = $2 and year <= $3
            order by year
            """,
            *(place.code, variant or outlook.variant, outlook.later),
        )
    if practice and not (is_trust or rows):
        raise UkdemogError(
            "--practice applies only to a hospital, or to an ICB, an NHS region or England with "
            f"its trusts' figures, which {place.name} is not."
        )
    offered = sorted({row[1] for row in rows})
    chosen = [pick("practice", practice, offered, place.name)] if practice else []
    practices = _practices(offered, chosen)
    if not practices or not all(map(source.offers, (f"{prefix}_history", "hospital_measures"))):
        return None
    query = f"select measure, year, value from {prefix}_history where {key} = $1"
    history = by_first(source.rows(f"{query} order by year", place.code))
    found = {name: by_first(its) for name, its in by_first(rows).items()}
    named = source.rows("select measure, label, unit from hospital_measures")
    if activity and activity.name in found and not any(activity.name == n for n, *_ in named):
        unit = f"index, {outlook.now} = 100" if activity.is_index else activity.unit
        named.insert(0, (activity.name, activity.label, unit))
    bases = _bases(source, place) if is_trust and not variant else []
    doubts = {} if variant else read_doubts(source, place)
    measures = {}
    for name, label, unit in named:
        forecasts = {
            each: _forecast(its, outlook.now if is_index(unit) else None)
            for each in practices
            if (its := found.get(name, {}).get(each)) and its[0][0] < its[-1][0] == outlook.later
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
    lead = next(iter(practices))
    provider = place.code if is_trust else None
    assumed = [assumptions.of_past_trend(source)]
    if chosen and practices[chosen[0]] not in PRACTICES.values():
        assumed.append(assumptions.of_practice(source, chosen[0], provider))
    size = None if is_trust else _SIZES.get(place.kind, "country")
    return Hospital(
        measures,
        practices,
        chosen=next(iter(chosen), None),
        occupancy=occupancy,
        backtests=read_backtests(source, lead.split()[0], size),
        untested_years=untested_years(source) if source.offers("hospital_history") else [],
        caveats=[*_driver_of_beds(source, bases), *_doubts(measures)],
        assumed=assumed,
        bridge=_bridge(source, place, outlook, next(iter(chosen), lead)),
        now=max(
            [outlook.now, *(min(f.values) for m in measures.values() for f in m.forecasts.values())]
        ),
        trusts=_trusts(source, place),
    )


def _forecast(rows: list[Row], index_year: int | None) -> Forecast:
    scale = next((100 / value for year, value, *_ in rows if year == index_year and value), 1)
    return Forecast(*({r[0]: scale * r[n] for r in rows if r[n] is not None} for n in (1, 2, 3)))


def _practices(offered: list[str], chosen: list[str]) -> dict[str, str]:
    """Their labels. A user's own scenario may have taken the name `central`."""
    own = f"{CENTRAL} (built in)"
    labels = {
        own if name == CENTRAL and own in offered else name: label
        for name, label in PRACTICES.items()
    }
    names = [name for name in [*labels, *chosen] if name in offered]
    return {name: labels.get(name, f"Practice “{name.replace('_', ' ')}”") for name in names}


def _bridge(source: Source, place: Place, outlook: Outlook, practice: str) -> dict[str, float]:
    if place.place_type != "provider" or not source.offers("bed_bridge", may_be_empty=True):
        return {}
    return dict(
        source.rows(
            "select step, beds from bed_bridge where provider_code = $1 and variant = $2 "
            "and practice = $3 and year = $4 order by step_number",
            *(place.code, outlook.variant, practice, outlook.later),
        )
    )


def _trusts(source: Source, place: Place) -> str:
    """Those that an area's figures sum, and those that they leave out."""
    if place.place_type == "provider" or not source.offers("area_hospitals"):
        return ""
    found = by_first(
        source.rows(
            "select why_left_out, provider_name, provider_code in (select place_code from doubts) "
            "from area_hospitals where area_code = $1 order by beds_occupied desc, provider_name",
            place.code,
        )
    )
    summed = found.pop(None, [])
    text = (
        f"These are the figures of the {len(summed)} trust{'s' * (len(summed) != 1)} based here, "
        f"wherever their patients live: {listing((name for name, _ in summed), _MOST_NAMED)}."
    )
    for why, names in found.items():
        text += f" Left out ({why}): {listing((name for name, _ in names), _MOST_NAMED)}."
    if doubted := [name for name, has_doubt in summed if has_doubt]:
        text += f" See the doubts in the briefings of {listing(doubted, _MOST_NAMED)}."
    return text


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
    """Those of measures that the page does not show."""
    unseen = [each for each in measures.values() if each.name in _IN_THE_WORKBOOK_ONLY]
    found = by_first([(each.doubt, each.label.lower()) for each in unseen if each.doubt])
    return [
        f"{', '.join(label for (label,) in labels).capitalize()}. {doubt}"
        for doubt, labels in found.items()
    ]
