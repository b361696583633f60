"""A place's demand, and why it grows."""

from dataclasses import dataclass, field, replace

from ukdemog.report.briefing.choices import pick
from ukdemog.report.briefing.outlook import AT_PLACE, Outlook, Yearly
from ukdemog.report.demand import activity_labels
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Source

_NEEDS = ("measures", "activity_rates", "health_status_age")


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
    unit: str = "a year"
    follows_births: bool = False
    by_year: Yearly = field(default_factory=dict)

    @property
    def points(self) -> list[float]:
        """The three causes, in per cent of the base."""
        parts = self.from_size, self.from_age_structure, self.from_health
        return [100 * part / self.base for part in parts]

    @property
    def without_health(self) -> float:
        return self.demand - self.from_health

    @property
    def rates(self) -> str:
        return "its own counts" if self.is_own else "England’s rates"

    def shown(self, value: float) -> float:
        return 100 * value / self.base if self.is_index else value


@dataclass(frozen=True)
class Demand:
    start: int
    method: str
    types: list[Activity]
    """The most telling first. A type with no activity at the start has no growth, and is absent."""

    def without_ranges(self) -> "Demand":
        """Beside a hospital's forecast, whose ranges also allow for practice."""
        return replace(self, types=[replace(each, lower=None, upper=None) for each in self.types])


def read_demand(
    source: Source,
    place: Place,
    outlook: Outlook,
    activity: str | None = None,
    *,
    has_own_mix: bool = False,
) -> Demand | None:
    """A trust with its own mix of ages has only its own counts, and any type that was asked for."""
    types, method, first = [], "", None
    if outlook.variant and all(map(source.offers, _NEEDS)):
        [method] = source.column("select method from health_status_age limit 1")
        types = _types(source, place, outlook)
    if activity:
        by_label = {each.label.casefold(): each.name for each in types}
        wanted = by_label.get(activity.casefold(), activity)
        first = pick("activity", wanted, (each.name for each in types), place.name)
        types.sort(key=lambda each: each.name != first)
    if has_own_mix:
        types = [each for each in types if each.is_own or each.name == first]
    return Demand(outlook.now, method, types) if types else None


def _types(source: Source, place: Place, outlook: Outlook) -> list[Activity]:
    if not source.offers("place_growth", may_be_empty=True):
        return []
    found = by_first(
        source.rows(
            f"""
            select
                measure, year, is_index, base, value, from_size, from_age_structure, from_health
            from place_growth
            where {AT_PLACE} and variant = $3 and start_year = $4 and year <= $5 and base > 0
            order by year
            """,
            *(place.place_type, place.code, outlook.variant, outlook.now, outlook.later),
        )
    )
    provider = place.code if place.place_type == "provider" else None
    own = source.column(
        "select activity_type from activity_rates where provider_code = $1", provider
    )
    units: dict[str, str] = dict(
        source.rows("select measure, unit from measures where kind = 'activity'")
    )
    types = []
    for name, label in activity_labels(source, provider).items():
        # A type that has the name of another kind of measure is marked.
        measure = name if name in units else f"{name} (activity)"
        if (rows := found.get(measure)) and rows[-1][0] == outlook.later:
            _, is_index, base, demand, size, ageing, health = rows[-1]
            bounds = outlook.ranges.get((measure, outlook.later))
            types.append(
                Activity(
                    *(measure, label, is_index, name in own, base, demand, size, ageing, health),
                    lower=bounds.lower if bounds else None,
                    upper=bounds.upper if bounds else None,
                    unit=units[measure],
                    follows_births=f"{measure} (by age)" in units,
                    by_year={row[0]: row[3] for row in rows},
                )
            )
    return types
