"""A briefing's tables. Each download, and each table in the workbook, is one of these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, NamedTuple

from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.components import Components
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import UNCHANGED, Hospital
from ukdemog.report.briefing.members import Members
from ukdemog.report.briefing.outlook import HOUSEHOLDS, Outlook
from ukdemog.report.briefing.series import Series
from ukdemog.report.briefing.words import band_name, financial_year
from ukdemog.report.places import Place

AGE_GROUPS = {f"{a}-{a + 4}": range(a, a + 5) for a in range(0, 90, 5)} | {"90+": range(90, 101)}
_STEPS = {
    "open_today": "Beds open in {}",
    "occupancy": "To run at the planned occupancy",
    "more_people": "Change in the number of people",
    "ageing": "Change in their ages",
    "health": "Change in older people’s health",
    "practice": "Change in practice, such as shorter stays",
}
_CAUSES = (
    ("points_from_size", "Points from the number of people", "points"),
    ("points_from_age_structure", "Points from their ages", "points"),
    ("points_from_health", "Points from changing health", "points"),
    ("change_percent_without_health", "Change without changing health", "change"),
)


class Column(NamedTuple):
    key: str
    heading: str
    kind: str = "number"
    """`text`, `year`, `number`, `difference`, or in per cent `change`, `points` or `share`."""


@dataclass(frozen=True)
class Table:
    title: str
    columns: list[Column]
    rows: list[list[Any]]


UNIT = Column("unit", "Unit", "text")


def change(before: float | None, after: float | None) -> float | None:
    return 100 * (after / before - 1) if before and after is not None else None


def change_column(now: int, later: int, named: Callable[[int], str] = str) -> Column:
    heading = f"Change, {named(now)} to {named(later)}"
    return Column(f"change_percent_{now}_to_{later}", heading, "change")


def ends(now: int, later: int, named: Callable[[int], str] = str) -> list[Column]:
    """A figure in each year, and its change."""
    figures = [Column(f"in_{year}", f"In {named(year)}") for year in (now, later)]
    return [*figures, change_column(now, later, named)]


def _range(outlook: Outlook, whose: str = "", named: Callable[[int], str] = str) -> list[Column]:
    year = outlook.later
    name = f"{whose}{outlook.level:g}% range in {named(year)}"
    return [Column(f"interval_{e}_in_{year}", f"{name}: {e}") for e in ("lower", "upper")]


def of_series(series: Series) -> Table:
    columns = [Column("year", "Year", "year"), *(Column(c.key, c.label) for c in series.columns)]
    rows = [
        [year, *(c.values.get(year) for c in series.columns), series.unit] for year in series.years
    ]
    if tested := series.last_tested_year:
        columns.append(Column("is_extrapolated", "Range extrapolated", "text"))
        rows = [
            [*row[:-1], year > tested, row[-1]]
            for year, row in zip(series.years, rows, strict=True)
        ]
    return Table(series.title, [*columns, UNIT], rows)


def pyramid(outlook: Outlook) -> Table:
    rows = [
        # Excel would read 5-9 as a date.
        [sex, label.replace("-", " to "), *map(outlook.shown, people), outlook.unit]
        for sex in ("female", "male")
        for label, ages in AGE_GROUPS.items()
        for people in [[outlook.people(y, ages, (sex,)) for y in (outlook.now, outlook.later)]]
    ]
    columns = [Column("sex", "Sex", "text"), Column("age_group", "Ages", "text")]
    return Table("Age and sex", [*columns, *ends(outlook.now, outlook.later)[:2], UNIT], rows)


def bands(outlook: Outlook) -> Table:
    rows: list[list[Any]] = []
    for band, figures in outlook.changes.items():
        bounds = outlook.ranges.get((band, outlook.later))
        edges = map(outlook.shown, bounds[:2]) if bounds else (None, None)
        unit = HOUSEHOLDS if band == HOUSEHOLDS else outlook.unit
        rows.append([band_name(band), *map(outlook.shown, figures), change(*figures), *edges, unit])
    columns = [Column("age_band", "People", "text"), *ends(outlook.now, outlook.later)]
    return Table("Growth by age", [*columns, *_range(outlook), UNIT], rows)


def causes(outlook: Outlook, demand: Demand) -> Table:
    now, later = outlook.now, outlook.later
    rows = [
        [
            *(t.label, t.shown(t.base), t.shown(t.demand), change(t.base, t.demand), *t.points),
            change(t.base, t.without_health),
            *(None if bound is None else t.shown(bound) for bound in (t.lower, t.upper)),
            f"index, {outlook.now} = 100" if t.is_index else t.unit,
            t.name,
            t.rates,
        ]
        for t in demand.types
    ]
    columns = [
        *(Column("activity", "Activity", "text"), *ends(now, later)),
        *(
            Column(f"{key}_{now}_to_{later}", f"{heading}, {now} to {later}", kind)
            for key, heading, kind in _CAUSES
        ),
        *(*_range(outlook), UNIT, Column("activity_type", "Code", "text")),
        Column("rates", "Worked out from", "text"),
    ]
    return Table("Why demand changes", columns, rows)


def scenarios(outlook: Outlook, hospital: Hospital) -> Table:
    now, later, rows = hospital.now, outlook.later, []
    for measure in hospital.on_the_page:
        published = max(measure.history.items(), default=(None, None))
        for name, each in measure.forecasts.items():
            usual = measure.forecasts.get(UNCHANGED, each).values[later]
            rows.append(
                [
                    *(
                        measure.label,
                        hospital.practices[name],
                        each.values[now],
                        each.values[later],
                    ),
                    change(each.values[now], each.values[later]),
                    *each.edges(later),
                    None if name == UNCHANGED else each.values[later] - usual,
                    *(measure.unit, *published, hospital.start_note(measure)),
                ]
            )
    difference = f"Difference from practice unchanged in {financial_year(later)}"
    columns = [
        *(Column("measure", "Measure", "text"), Column("practice", "Scenario", "text")),
        *(*ends(now, later, financial_year), *_range(outlook, named=financial_year)),
        *(Column(f"difference_in_{later}", difference, "difference"), UNIT),
        Column("last_published_year", "Last year published", "year"),
        Column("last_published", "Figure then"),
        Column("note_on_start", f"Note on {financial_year(now)}", "text"),
    ]
    return Table("Admissions and beds", columns, rows)


def bridge(outlook: Outlook, hospital: Hospital) -> Table:
    """The first and last rows are levels, and those between are steps."""
    steps = list(hospital.bridge.items())
    totals = list(accumulate(beds for _, beds in steps))
    rows: list[list[Any]] = [
        [_STEPS[step].format(financial_year(hospital.bridge_start)), beds if at else None, total]
        for at, ((step, beds), total) in enumerate(zip(steps, totals, strict=True))
    ]
    label = hospital.practices[hospital.chosen or hospital.lead]
    needed = f"needed in {financial_year(outlook.later)}"
    rows.append([f"Beds {needed}: {label[0].lower()}{label[1:]}", None, totals[-1]])
    columns = [Column("step", "Step", "text"), Column("change", "Change", "difference")]
    return Table(f"From beds open to beds {needed}", [*columns, Column("beds", "Beds")], rows)


def compared(outlook: Outlook, comparisons: Sequence[Comparison]) -> Table:
    rows = [
        [
            row.label,
            each.label,
            own,
            other,
            other - own,
            change(own, other),
            row.lower,
            row.upper,
            row.unit,
        ]
        for each in comparisons
        for row in each.rows
        for own, other in [(row.own[outlook.later], row.other[outlook.later])]
    ]
    columns = [
        *(Column("measure", "Measure", "text"), Column("variant", "Variant", "text")),
        Column(f"projection_in_{outlook.later}", f"Projection, {outlook.later}"),
        Column(f"variant_in_{outlook.later}", f"Variant, {outlook.later}"),
        Column(f"difference_in_{outlook.later}", f"Difference, {outlook.later}", "difference"),
        Column(f"difference_percent_in_{outlook.later}", f"In per cent, {outlook.later}", "change"),
        *(*_range(outlook, "Variant’s "), UNIT),
    ]
    return Table("Compared with other variants", columns, rows)


def districts(place: Place, outlook: Outlook, members: Members) -> Table:
    share = Column("percent_of_district", "Part of the district", "share")
    if members.holders:
        columns = [Column("kind", "Kind", "text"), Column("name", "Name", "text"), share]
        rows = [[kind, name, 100 * part] for kind, name, part in members.holders]
        return Table("Where it is", columns, rows)
    columns = [Column("district_name", "District", "text"), Column("district_code", "Code", "text")]
    found: list[list[Any]] = [[d.name, d.code, 100 * d.share] for d in members.districts]
    if not members.has_people:
        if outlook.is_index:
            share = Column("percent_of_catchment", "Share of the catchment", "share")
        return Table("Its districts", [*columns, share], found)
    found = [
        [*row, d.now, change(d.now, d.later), "people"]
        for row, d in zip(found, members.districts, strict=True)
    ]
    people = Column(
        f"in_{outlook.now}",
        f"{'Served' if place.place_type == 'provider' else 'People'} in {outlook.now}",
    )
    growth = change_column(outlook.now, outlook.later)
    return Table("Its districts", [*columns, share, people, growth, UNIT], found)


def components(account: Components) -> Table:
    columns = [
        Column("year", "Year to mid-year", "year"),
        Column("births", "Births"),
        Column("deaths", "Deaths"),
        Column("net_migration", "Net migration", "difference"),
        Column("population", "People"),
    ]
    return Table("Why it changes", columns, [list(year) for year in account.years])
