"""A place's people: its estimates, its projection with the range, and ONS's beside it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ukdemog.errors import UkdemogError
from ukdemog.report.briefing.choices import parse_ages
from ukdemog.report.briefing.older import stand_in
from ukdemog.report.places import Place
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source

YEARS_AHEAD = 20
UPDATED = "updated"
HOUSEHOLDS = "households"
BANDS = {
    "0-15": range(16),
    "16-64": range(16, 65),
    "65-84": range(65, 85),
    "85+": range(85, 101),
    "all": range(101),
}
SCHOOL_AGES = {"4-10": range(4, 11), "11-15": range(11, 16)}
AT_PLACE = "place_type = $1 and place_code = $2"
_BOUNDS = "interval_lower, interval_upper, is_extrapolated, local_lower, local_upper"
_NHS_LEVELS = ("Hospital", "Integrated care board", "NHS region")

Yearly = dict[int, float]


class Range(NamedTuple):
    lower: float
    upper: float
    is_extrapolated: bool
    local_lower: float | None = None
    local_upper: float | None = None


@dataclass
class Outlook:
    is_index: bool
    """The figures are those of a weighted mean of districts, so only their growth counts."""
    nations: set[str]
    """The letters with which its districts' codes start."""
    estimates: Yearly
    has_several_editions: bool
    variant: str | None = None
    variant_label: str = ""
    now: int = 0
    """The year from which every change in the briefing is measured."""
    later: int = 0
    totals: Yearly = field(default_factory=dict)
    cells: dict[tuple[int, str, int], float] = field(default_factory=dict)
    """By year, sex and age."""
    ons: Yearly = field(default_factory=dict)
    ons_label: str = ""
    ranges: dict[tuple[str, int], Range] = field(default_factory=dict)
    """By band or other measure, and year."""
    level: float = 0
    has_widened_ranges: bool = False
    jump_off: int = 0
    bands: dict[str, range] = field(default_factory=lambda: dict(BANDS))
    """Those that this briefing shows."""
    asked: tuple[str, ...] = ()
    """The bands that the user asked for."""
    households: Yearly = field(default_factory=dict)
    head_count: float | None = None
    """The people whom a hospital serves now."""

    def people(self, year: int, ages: range, sexes: tuple[str, ...] = ("female", "male")) -> float:
        return sum(self.cells[year, sex, age] for sex in sexes for age in ages)

    def ends(self, band: str) -> tuple[float, float]:
        return self.people(self.now, self.bands[band]), self.people(self.later, self.bands[band])

    @property
    def changes(self) -> dict[str, tuple[float, float]]:
        """Each band now and later, and then households."""
        found = {band: self.ends(band) for band in self.bands}
        if homes := self.households:
            found[HOUSEHOLDS] = homes[self.now], homes[self.later]
        return found

    def shown(self, people: float) -> float:
        """A total as it is charted: an index is 100 now."""
        return 100 * people / self.totals[self.now] if self.is_index and self.totals else people

    def rebased(self, line: Yearly) -> Yearly:
        """Another projection as it is charted: an index is 100 at its own figure now."""
        if not self.is_index:
            return line
        return {y: 100 * n / line[self.now] for y, n in line.items()} if line.get(self.now) else {}

    @property
    def years(self) -> range:
        return range(self.now, self.later + 1)

    @property
    def unit(self) -> str:
        return f"index, all ages in {self.now} = 100" if self.is_index else "people"

    @property
    def is_english(self) -> bool:
        return self.nations <= {"E"}

    @property
    def last_tested_year(self) -> int | None:
        """Where some later ranges are extrapolated."""
        years = [y for y in self.years if (r := self.ranges.get(("all", y))) and r.is_extrapolated]
        return min(years) - 1 if years else None


def read_outlook(
    source: Source,
    place: Place,
    districts: Iterable[str],
    year: int | None,
    ages: Sequence[str] = (),
    is_served: bool = False,
) -> Outlook:
    is_index = place.place_type == "provider" and not is_served and source.has_weighted_catchments()
    outlook = Outlook(is_index, {code[0] for code in districts}, {}, False)
    _read_estimates(source, place, list(districts), outlook)
    mart, labels = stand_in(source, "place_population"), variant_labels(source)
    published = (
        source.column("select variant from variants where origin = 'published'") if labels else []
    )
    official = next((name for name in labels if name in published), None)
    for variant in filter(None, [UPDATED if UPDATED in labels else None, official]):
        if mart and not outlook.cells:
            rows = source.rows(
                f"select year, sex, age, population from {mart} where {AT_PLACE} and variant = $3",
                *(place.place_type, place.code, variant),
            )
            outlook.cells = {row[:3]: row[3] for row in rows}
            outlook.variant = variant if rows else None
    if not outlook.variant:
        return outlook

    outlook.variant_label = labels[outlook.variant]
    years = sorted({each for each, *_ in outlook.cells})
    outlook.totals = {each: outlook.people(each, BANDS["all"]) for each in years}
    _choose_years(source, place, outlook, year)
    asked = dict(map(parse_ages, ages))
    outlook.asked = tuple(asked)
    bands = BANDS | ({} if place.kind in _NHS_LEVELS else SCHOOL_AGES) | asked
    outlook.bands = dict(sorted(bands.items(), key=lambda band: (band[0] != "all", band[1][0])))
    if official and (ons := people_by_year(source, place, official, BANDS["all"])[0]):
        outlook.ons, outlook.ons_label = ons, f"ONS’s {min(ons)}-based projection"
        if official != "principal_proj":
            outlook.ons_label += f" ({labels[official].lower()})"
        if place.place_type == "small_area":  # ONS projects nothing below the district.
            outlook.ons_label = f"Its share of the district in {outlook.ons_label}"
    if outlook.variant == UPDATED:
        outlook.ranges = _ranges(source, place, outlook)
        outlook.level = source.population_interval_percent() or 0
    if place.place_type != "provider":
        outlook.households = measure_by_year(source, place, outlook.variant, HOUSEHOLDS)
    elif not is_index:
        outlook.head_count = outlook.totals[outlook.now]
    elif source.offers("hospital_catchments", may_be_empty=True):
        query = "select population from hospital_catchments where provider_code = $1 and year = $2"
        outlook.head_count = next(iter(source.column(query, place.code, outlook.now)), None)
    return outlook


def people_by_year(source: Source, place: Place, variant: str, *bands: range) -> list[Yearly]:
    sums = ", ".join(f"sum(population) filter (age between {b[0]} and {b[-1]})" for b in bands)
    rows = source.rows(
        f"select year, {sums} from {stand_in(source, 'place_population')} "
        f"where {AT_PLACE} and variant = $3 group by 1 order by 1",
        *(place.place_type, place.code, variant),
    )
    return [{row[0]: row[at] for row in rows} for at in range(1, len(bands) + 1)]


def measure_by_year(source: Source, place: Place, variant: str, measure: str) -> Yearly:
    if not source.offers("place_totals", may_be_empty=True):
        return {}
    return dict(
        source.rows(
            f"select year, value from place_totals where {AT_PLACE} and variant = $3 "
            "and measure = $4 order by 1",
            *(place.place_type, place.code, variant, measure),
        )
    )


def _choose_years(source: Source, place: Place, outlook: Outlook, year: int | None) -> None:
    """From the latest estimates or, for a hospital, from its own latest figures."""
    first, last = min(outlook.totals), max(outlook.totals)
    outlook.now = first
    if outlook.variant == UPDATED:
        # A later file of estimates may cover only part of a nation.
        taken = [each for nation, each in source.jump_offs().items() if nation in outlook.nations]
        outlook.now = outlook.jump_off = max(min(taken or [first]), first)
    if source.offers("place_growth", may_be_empty=True):
        [start] = source.column(
            f"select min(start_year) from place_growth where {AT_PLACE} and variant = $3 "
            "and measure = 'all'",
            *(place.place_type, place.code, outlook.variant),
        )
        outlook.now = start or outlook.now
    outlook.later = min(outlook.now + YEARS_AHEAD, last) if year is None else year
    if not outlook.now < outlook.later <= last:
        raise UkdemogError(f"For {place.name}, --year must be from {outlook.now + 1} to {last}.")


def _ranges(source: Source, place: Place, outlook: Outlook) -> dict[tuple[str, int], Range]:
    rows = []
    if source.offers("place_intervals", may_be_empty=True):
        rows = source.rows(
            f"select measure, year, {_BOUNDS} "
            f"from place_intervals where {AT_PLACE} and variant = $3 order by year",
            *(place.place_type, place.code, outlook.variant),
        )
    elif source.offers("population_intervals", may_be_empty=True):
        rows = source.rows(
            "select age_band, year, interval_lower, interval_upper, is_extrapolated "
            f"from population_intervals where {AT_PLACE} order by year",
            *(place.place_type, place.code),
        )
    found = {row[:2]: Range(*row[2:]) for row in rows}
    others = [band for band in outlook.bands if (band, outlook.later) not in found]
    for band in others if found and source.offers("band_intervals", may_be_empty=True) else ():
        rows = source.rows(
            f"select year, {_BOUNDS} from band_intervals "
            f"where {AT_PLACE} and youngest = $3 and oldest = $4 order by year",
            *(place.place_type, place.code, outlook.bands[band][0], outlook.bands[band][-1]),
        )
        outlook.has_widened_ranges |= bool(rows) and outlook.bands[band] not in BANDS.values()
        found |= {(band, year): Range(*bounds) for year, *bounds in rows}
    return found


def _read_estimates(source: Source, place: Place, districts: list[str], outlook: Outlook) -> None:
    mart = stand_in(source, "place_estimates")
    if mart and source.offers("population_estimates", may_be_empty=True):
        query = f"select year, population from {mart} where {AT_PLACE} order by year"
        outlook.estimates = dict(source.rows(query, place.place_type, place.code))
        query = "select distinct source from population_estimates where area_code = $1"
        outlook.has_several_editions = len(source.column(query, min(districts, default=""))) > 1
