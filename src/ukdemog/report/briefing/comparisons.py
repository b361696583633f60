"""Other variants, beside the briefing's own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ukdemog.errors import UkdemogError
from ukdemog.report.briefing import assumptions, small_areas
from ukdemog.report.briefing.choices import pick
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import UNCHANGED, Hospital, read_hospital
from ukdemog.report.briefing.outlook import (
    AT_PLACE,
    HOUSEHOLDS,
    UPDATED,
    Outlook,
    Yearly,
    measure_by_year,
    people_by_year,
)
from ukdemog.report.briefing.words import band_name, is_visible
from ukdemog.report.places import Place
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source

_MOST_PLANS = 3
_LEAST_EFFECT = 0.001
# Part of a label that tells nothing beside `updated`.
_SAME_BASE = ", on the latest estimates"


@dataclass(frozen=True)
class Compared:
    name: str
    """Of its band or other measure."""
    label: str
    unit: str
    own: Yearly
    other: Yearly
    is_index: bool = False
    lower: float | None = None
    upper: float | None = None
    practice: str = ""


@dataclass(frozen=True)
class Comparison:
    variant: str
    label: str
    rows: list[Compared]
    """Everyone first."""
    homes: str = ""
    """For a plan, how many it has and where."""

    @property
    def has_effect(self) -> bool:
        return any(
            is_visible(value - row.own.get(year, value), row.unit)
            for row in self.rows
            for year, value in row.other.items()
        )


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
            labels[name].replace(_SAME_BASE, ""),
            _rows(source, place, outlook, demand, hospital, name),
            assumptions.of_plan(source, place, name, outlook.later),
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
    # A site within recent building leaves its district's total as it was, but not its wards'.
    sited = small_areas.plans_with_sites(source, place, outlook.later)
    felt = [plan for plan in effects if effects[plan] >= _LEAST_EFFECT or plan in sited]
    return sorted(felt, key=lambda plan: -effects[plan])[:_MOST_PLANS]


def _rows(
    source: Source,
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None,
    variant: str,
) -> list[Compared]:
    rows, ranges = [], _ranges(source, place, variant, outlook.later)

    def add(name: str, label: str, unit: str, own: Yearly, other: Yearly, is_index: bool) -> None:
        rows.append(
            Compared(name, label, unit, own, other, is_index, *ranges.get(name, (None, None)))
        )

    others = people_by_year(source, place, variant, *outlook.bands.values())
    for (band, ages), other in zip(outlook.bands.items(), others, strict=True):
        own = {year: outlook.people(year, ages) for year in outlook.years}
        if not {outlook.now, outlook.later} <= other.keys():
            raise UkdemogError(
                f"The variant {variant} has no figures for {place.name} from {outlook.now} to "
                f"{outlook.later}."
                + (f" It runs from {min(other)} to {max(other)}." if other else "")
            )
        add(band, band_name(band), "people", own, other, outlook.is_index)
    if outlook.households:
        other = measure_by_year(source, place, variant, HOUSEHOLDS)
        add(HOUSEHOLDS, "Households", HOUSEHOLDS, outlook.households, other, False)
    if hospital:
        theirs = read_hospital(source, place, outlook, hospital.chosen, variant=variant)
        for name in ("beds_needed", "admissions"):
            if theirs and name in theirs.measures:
                measure = hospital.measures[name]
                rows += [
                    Compared(
                        name,
                        f"{measure.label}: {hospital.practices[each].lower()}",
                        *(measure.unit, measure.forecasts[each].values, its.values),
                        lower=its.lower.get(outlook.later),
                        upper=its.upper.get(outlook.later),
                        practice=each,
                    )
                    for each, its in theirs.measures[name].forecasts.items()
                    if each in (hospital.lead, UNCHANGED, hospital.chosen)
                ]
    if demand and not (hospital and demand.types[0].is_index):
        first = demand.types[0]
        other = measure_by_year(source, place, variant, first.name)
        label = f"Demand: {first.label}" if hospital else first.label
        add(first.name, label, first.unit, first.by_year, other, first.is_index)
    return [_indexed(row, outlook) for row in rows if outlook.later in row.other]


def _ranges(
    source: Source, place: Place, variant: str, year: int
) -> dict[str, tuple[float, float]]:
    """Each measure's, where the variant rests on `updated`."""
    if not source.offers("place_intervals", may_be_empty=True):
        return {}
    rows = source.rows(
        "select measure, interval_lower, interval_upper from place_intervals "
        f"where {AT_PLACE} and variant = $3 and year = $4",
        *(place.place_type, place.code, variant, year),
    )
    return {measure: (lower, upper) for measure, lower, upper in rows}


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
