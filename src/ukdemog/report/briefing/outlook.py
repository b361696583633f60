"""A place's people: its estimates, its projection with the range, and ONS's beside it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ukdemog.errors import UkdemogError
from ukdemog.report.places import TABLES, Place
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Row, Source

YEARS_AHEAD = 20
UPDATED = "updated"
BANDS = {
    "0-15": range(16),
    "16-64": range(16, 65),
    "65-84": range(65, 85),
    "85+": range(85, 101),
    "all": range(101),
}


class Range(NamedTuple):
    lower: float
    upper: float
    is_extrapolated: bool


@dataclass
class Outlook:
    is_index: bool
    """The figures are those of a weighted mean of districts, so only their growth counts."""
    nations: set[str]
    """The letters with which its districts' codes start."""
    estimates: dict[int, float]
    has_several_editions: bool
    variant: str | None = None
    variant_label: str = ""
    now: int = 0
    later: int = 0
    totals: dict[int, float] = field(default_factory=dict)
    cells: dict[tuple[int, str, int], float] = field(default_factory=dict)
    """By year, sex and age, in the two years that are compared."""
    ons: dict[int, float] = field(default_factory=dict)
    ons_label: str = ""
    ranges: dict[tuple[str, int], Range] = field(default_factory=dict)
    level: float = 0

    def people(self, year: int, ages: range, sexes: tuple[str, ...] = ("female", "male")) -> float:
        return sum(self.cells[year, sex, age] for sex in sexes for age in ages)

    def shown(self, people: float) -> float:
        """A total as it is charted: an index is 100 now."""
        return 100 * people / self.totals[self.now] if self.is_index and self.totals else people

    @property
    def is_english(self) -> bool:
        return self.nations <= {"E"}

    @property
    def last_tested_year(self) -> int | None:
        """Where some later ranges are extrapolated."""
        years = [y for (_, y), r in self.ranges.items() if r.is_extrapolated and y <= self.later]
        return min(years) - 1 if years else None


def read_outlook(
    source: Source, place: Place, districts: Iterable[str], year: int | None
) -> Outlook:
    is_index = (
        place.place_type == "provider"
        and source.offers("catchment_shares")
        and source.column("select any_value(method) from catchment_shares") == ["provider_share"]
    )
    years = _estimates(source, place)
    outlook = Outlook(
        is_index,
        nations={code[0] for code in districts},
        estimates={each: people for each, people, _ in years},
        has_several_editions=len({file for *_, file in years}) > 1,
    )
    mart, _, key = TABLES[place.place_type]
    if not source.offers(mart):
        return outlook
    totals: dict[str, dict[int, float]] = {}
    for variant, each, people in source.rows(
        f"select variant, year, sum(population) from {mart} where {key} = $1 "
        "group by all order by all",
        place.code,
    ):
        totals.setdefault(variant, {})[each] = people
    labels = {name: label for name, label in variant_labels(source).items() if name in totals}
    if not labels:
        return outlook

    outlook.variant = UPDATED if UPDATED in labels else next(iter(labels))
    outlook.variant_label, outlook.totals = labels[outlook.variant], totals[outlook.variant]
    first, last = min(outlook.totals), max(outlook.totals)
    is_updated = outlook.variant == UPDATED
    outlook.now = max(_jump_off(source, outlook), first) if is_updated else first
    outlook.later = min(outlook.now + YEARS_AHEAD, last) if year is None else year
    if not outlook.now < outlook.later <= last:
        raise UkdemogError(f"For {place.name}, --year must be from {outlook.now + 1} to {last}.")
    rows = source.rows(
        f"select year, sex, age, population from {mart} "
        f"where {key} = $1 and variant = $2 and year in ($3, $4)",
        *(place.code, outlook.variant, outlook.now, outlook.later),
    )
    outlook.cells = {row[:3]: row[3] for row in rows}

    published = source.column("select variant from variants where origin = 'published'")
    if official := next((name for name in labels if name in published), None):
        outlook.ons = totals[official]
        outlook.ons_label = f"ONS’s {min(outlook.ons)}-based projection"
        if official != "principal_proj":
            outlook.ons_label += f" ({labels[official].lower()})"
    if is_updated and source.offers("population_intervals"):
        rows = source.rows(
            "select age_band, year, interval_lower, interval_upper, is_extrapolated "
            "from population_intervals where place_type = $1 and place_code = $2 order by year",
            *(place.place_type, place.code),
        )
        outlook.ranges = {row[:2]: Range(*row[2:]) for row in rows}
        outlook.level = source.population_interval_percent() or 0
    return outlook


def _jump_off(source: Source, outlook: Outlook) -> int:
    """The last estimates that `updated` took in. A later file may cover only part of a nation."""
    years = [max(outlook.estimates, default=0)]
    if nations := source.working_table("int_updated__nations"):
        query = f"select jump_off from {nations} where list_contains($1, country_code[1])"
        years += source.column(query, sorted(outlook.nations))
    return min(years)


def _estimates(source: Source, place: Place) -> list[Row]:
    """Each year in which all of the place's districts have an estimate, its people and a file."""
    mart, shares = {
        "district": ("population_estimates", "select $1 as area_code, 1 as share"),
        "area": (
            "area_members",
            "select district_code as area_code, share from area_members where area_code = $1",
        ),
        "provider": ("catchment_shares", "from catchment_shares where provider_code = $1"),
    }[place.place_type]
    if not (source.offers("population_estimates") and source.offers(mart)):
        return []
    same_cell = (
        "and coalesce(shares.sex, people.sex) = people.sex "
        "and coalesce(shares.age, people.age) = people.age"
    )
    return source.rows(
        f"""
        with shares as ({shares})
        select year, sum(share * population), min(source)
        from population_estimates as people
        inner join shares on people.area_code = shares.area_code
            {same_cell if place.place_type == "provider" else ""}
        group by year
        having count(distinct people.area_code) = (select count(distinct area_code) from shares)
        order by year
        """,
        place.code,
    )
