"""Other variants, beside the briefing's own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ukdemog.errors import UkdemogError
from ukdemog.report.briefing import assumptions
from ukdemog.report.briefing.choices import pick
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import Hospital, read_hospital
from ukdemog.report.briefing.outlook import (
    AT_PLACE,
    UPDATED,
    Outlook,
    Yearly,
    measure_by_year,
    people_by_year,
)
from ukdemog.report.briefing.words import band_name
from ukdemog.report.places import Place
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source

_MOST_PLANS = 3
_LEAST_EFFECT = 0.001


@dataclass(frozen=True)
class Compared:
    label: str
    unit: str
    own: Yearly
    other: Yearly
    is_index: bool = False
    lower: float | None = None
    upper: float | None = None


@dataclass(frozen=True)
class Comparison:
    variant: str
    label: str
    rows: list[Compared]
    """Everyone first."""
    homes: str = ""


def read_comparisons(
    source: Source,
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None,
    wanted: Sequence[str],
) -> list[Comparison]:
    """Those asked for, or else the user's own plans for homes that reach this place."""
    labels = variant_labels(source) if outlook.variant else {}
    labels.pop(outlook.variant or "", None)
    # A what-if on ONS's baseline would differ from `updated` by its base too.
    twins = source.twins() if outlook.variant == UPDATED else {}
    names = [pick("compare", name, labels, place.name) for name in wanted]
    names = [twins.get(name, name) for name in names] or _plans(source, place, outlook)
    return [
        Comparison(
            name,
            labels[name],
            _rows(source, place, outlook, demand, hospital, name),
            assumptions.of_plan(source, name, outlook.later),
        )
        for name in dict.fromkeys(names)
    ]


def _plans(source: Source, place: Place, outlook: Outlook) -> list[str]:
    if outlook.variant != UPDATED or not source.offers("place_totals", may_be_empty=True):
        return []
    query = f"select value from place_totals where {AT_PLACE} and variant = $3 and year = $4"
    effects = {
        plan: abs(people / outlook.totals[outlook.later] - 1)
        for plan in source.column("select variant from variants where origin = 'plan'")
        for people in source.column(
            f"{query} and measure = 'all'", place.place_type, place.code, plan, outlook.later
        )
    }
    largest = sorted(effects, key=lambda plan: -effects[plan])[:_MOST_PLANS]
    return [plan for plan in largest if effects[plan] >= _LEAST_EFFECT]


def _rows(
    source: Source,
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None,
    variant: str,
) -> list[Compared]:
    rows, ranges = [], _ranges(source, place, variant, outlook.later)
    others = people_by_year(source, place, variant, *outlook.bands.values())
    for (band, ages), other in zip(outlook.bands.items(), others, strict=True):
        own = {year: outlook.people(year, ages) for year in outlook.years}
        if not {outlook.now, outlook.later} <= other.keys():
            raise UkdemogError(
                f"The variant {variant} has no figures for {place.name} from {outlook.now} to "
                f"{outlook.later}."
                + (f" It runs from {min(other)} to {max(other)}." if other else "")
            )
        rows.append(
            Compared(band_name(band), "people", own, other, outlook.is_index, *ranges.get(band, ()))
        )
    if outlook.households:
        other = measure_by_year(source, place, variant, "households")
        bounds = ranges.get("households", ())
        rows.append(Compared("Households", "households", outlook.households, other, False, *bounds))
    if hospital:
        theirs = read_hospital(source, place, outlook, hospital.chosen, variant=variant)
        for name in ("admissions", "beds_needed"):
            if theirs and name in theirs.measures:
                measure = hospital.measures[name]
                rows += [
                    Compared(
                        f"{measure.label}: {hospital.practices[each].lower()}",
                        *(measure.unit, measure.forecasts[each].values, its.values),
                        lower=its.lower.get(outlook.later),
                        upper=its.upper.get(outlook.later),
                    )
                    for each, its in theirs.measures[name].forecasts.items()
                    if each in (hospital.lead, hospital.chosen)
                ]
    if demand and not (hospital and demand.types[0].is_index):
        first = demand.types[0]
        other = measure_by_year(source, place, variant, first.name)
        bounds = ranges.get(first.name, ())
        rows.append(
            Compared(first.label, first.unit, first.by_year, other, first.is_index, *bounds)
        )
    return [_indexed(row, outlook) for row in rows if outlook.later in row.other]


def _ranges(source: Source, place: Place, variant: str, year: int) -> dict[str, list[float]]:
    """Each measure's, where the variant rests on `updated`."""
    if not source.offers("place_intervals", may_be_empty=True):
        return {}
    rows = source.rows(
        "select measure, [interval_lower, interval_upper] from place_intervals "
        f"where {AT_PLACE} and variant = $3 and year = $4",
        *(place.place_type, place.code, variant, year),
    )
    return dict(rows)


def _indexed(row: Compared, outlook: Outlook) -> Compared:
    """Over the briefing's years. An index is 100 at each variant's own figure now."""

    def scale(line: Yearly) -> float:
        return 100 / (line[outlook.now] or 1) if row.is_index else 1

    def shown(line: Yearly) -> Yearly:
        return {year: scale(line) * line[year] for year in outlook.years if year in line}

    return replace(
        row,
        unit=f"index, {outlook.now} = 100" if row.is_index else row.unit,
        own=shown(row.own),
        other=shown(row.other),
        lower=row.lower and scale(row.other) * row.lower,
        upper=row.upper and scale(row.other) * row.upper,
    )
