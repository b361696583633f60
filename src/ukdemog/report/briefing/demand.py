"""A place's demand, and why it grows."""

from dataclasses import dataclass

from ukdemog.errors import UkdemogError
from ukdemog.report.briefing.outlook import UPDATED, Outlook
from ukdemog.report.demand import HES, activity_labels
from ukdemog.report.places import TABLES, Place
from ukdemog.source import Source


@dataclass(frozen=True)
class Activity:
    name: str
    label: str
    is_index: bool
    is_own: bool
    """It comes from the hospital's own counts, and not from England's rates."""
    base: float
    demand: float
    from_size: float
    from_age_structure: float
    from_health: float
    lower: float | None
    upper: float | None

    @property
    def is_hes(self) -> bool:
        return self.name in HES

    @property
    def points(self) -> list[float]:
        """The three causes, in per cent of the base."""
        parts = self.from_size, self.from_age_structure, self.from_health
        return [100 * part / self.base for part in parts]


@dataclass(frozen=True)
class Demand:
    start: int
    method: str
    types: list[Activity]
    """The most telling first. A type with no activity at the start has no growth, and is absent."""


def read_demand(source: Source, place: Place, outlook: Outlook) -> Demand | None:
    _, mart, key = TABLES[place.place_type]
    if not (
        outlook.variant
        and all(map(source.offers, ("activity_rates", "health_status_age")))
        and source.offers(mart, may_be_empty=True)
    ):
        return None
    [(start, method)] = source.rows("select start_year, method from health_status_age limit 1")
    start = max(start, min(outlook.totals))
    if start >= outlook.later:
        raise UkdemogError(f"Demand starts in {start}, so give a later --year.")
    is_provider = place.place_type == "provider"
    rows = source.rows(
        f"""
        select
            activity_type,
            {"bool_or(is_index)" if is_provider else "false"},
            sum(unadjusted) filter (year = $3) as base,
            sum(unadjusted) filter (year = $4),
            sum(adjusted) filter (year = $4)
        from {mart}
        where {key} = $1 and variant = $2 and year in ($3, $4)
        group by activity_type
        having base > 0
        """,
        *(place.code, outlook.variant, start, outlook.later),
    )
    found, ranges = {row[0]: row[1:] for row in rows}, _ranges(source, place, outlook)
    growth = outlook.totals[outlook.later] / (outlook.totals[start] or 1)
    provider = place.code if is_provider else None
    own = source.column(
        "select activity_type from activity_rates where provider_code = $1", provider
    )
    types = []
    for name, label in activity_labels(source, provider).items():
        if name in found:
            is_index, base, unadjusted, adjusted = found[name]
            parts = base * (growth - 1), unadjusted - base * growth, adjusted - unadjusted
            bounds = ranges.get(name, (None, None))
            types.append(
                Activity(name, label, is_index, name in own, base, adjusted, *parts, *bounds)
            )
    return Demand(start, method, types) if types else None


def _ranges(
    source: Source, place: Place, outlook: Outlook
) -> dict[str, tuple[float | None, float | None]]:
    if outlook.variant != UPDATED or not source.offers("demand_intervals"):
        return {}
    rows = source.rows(
        "select activity_type, interval_lower, interval_upper from demand_intervals "
        "where place_type = $1 and place_code = $2 and year = $3",
        *(place.place_type, place.code, outlook.later),
    )
    return {name: (lower, upper) for name, lower, upper in rows}
