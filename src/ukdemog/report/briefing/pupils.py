"""The pupils of an education authority or a planning area: their rolls, forecast and record."""

from collections.abc import Sequence
from dataclasses import dataclass

from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.hospital import Forecast
from ukdemog.report.briefing.outlook import UPDATED, Yearly
from ukdemog.report.briefing.series import Fan, Line, Series
from ukdemog.report.briefing.tables import Column, Table, change
from ukdemog.report.briefing.words import (
    count,
    difference,
    is_visible,
    movement,
    school_year,
    up_to,
)
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Source

# How far ahead councils must forecast each phase.
YEARS_AHEAD = {"primary": 5, "secondary": 7}
_GROUPS = {
    "0": ("Reception", "primary"),
    "primary": ("Primary (reception to year 6)", "primary"),
    "7": ("Year 7", "secondary"),
    "secondary": ("Secondary (years 7 to 11)", "secondary"),
}
_PHASE = "case when year_group <= 6 then 'primary' else 'secondary' end"
_HISTORY = f"""
    select year_group::varchar, year, pupils from pupil_history where area_code = $1
    union all
    select {_PHASE} as phase, year, sum(pupils) from pupil_history where area_code = $1
    group by all having count(*) = case phase when 'primary' then 7 else 5 end
    order by 2
"""
_FORECAST = """
    select year_group::varchar, year, pupils, interval_lower, interval_upper from pupil_forecast
    where area_code = $1 and variant = $2
    union all
    select phase, year, pupils, interval_lower, interval_upper from pupil_totals
    where area_code = $1 and variant = $2
    order by 2
"""


@dataclass(frozen=True)
class Group:
    label: str
    phase: str
    later: int
    history: Yearly
    forecast: Forecast
    effects: list[tuple[str, float]]
    """Each compared variant's label, and what it adds in that later year."""


@dataclass(frozen=True)
class Pupils:
    now: int
    basis: str
    groups: dict[str, Group]
    record: str
    level: float
    by_area: list[Table]
    """Each phase by area and year group, with school years across."""

    @property
    def answer(self) -> str:
        said = []
        for phase in filter(self.groups.get, YEARS_AHEAD):
            group = self.groups[phase]
            now, later = (group.forecast.values[year] for year in (self.now, group.later))
            said.append(
                f"{phase.capitalize()}: {count(later)} in {school_year(group.later)}, "
                f"{movement(now, later)} on {school_year(self.now)}."
            )
            said += [
                f"With “{label}” that changes by {difference(effect, 'pupils')}."
                for label, effect in group.effects
                if is_visible(effect, "pupils")
            ]
        return " ".join(said)

    def series(self, name: str) -> Series:
        group, forecast = self.groups[name], self.groups[name].forecast
        lines = [
            Line("on_roll", "On roll", "estimates", group.history),
            Line("forecast", "Forecast", "projection", forecast.values),
        ]
        fans = [Fan("interval", f"{self.level:g}% range", "range", forecast.lower, forecast.upper)]
        return Series(
            f"pupils_{name}",
            group.label,
            "pupils",
            [line for line in lines if line.values],
            [fan for fan in fans if fan.lower],
        )

    @property
    def table(self) -> Table:
        rows = []
        for group in self.groups.values():
            forecast = group.forecast
            now, later = (forecast.values[year] for year in (self.now, group.later))
            bounds = forecast.edges(group.later)
            rows.append(
                [group.label, now, school_year(group.later), later, change(now, later), *bounds]
            )
        columns = [
            Column("group", "Pupils", "text"),
            Column(f"in_{self.now}", f"In {school_year(self.now)}"),
            *(Column("school_year", "School year", "text"), Column("forecast", "Forecast")),
            Column("change_percent", "Change", "change"),
            *(Column(f"interval_{e}", f"{self.level:g}% range: {e}") for e in ("lower", "upper")),
        ]
        return Table("Pupils", columns, rows)


def read_pupils(source: Source, place: Place, comparisons: Sequence[Comparison]) -> Pupils | None:
    marts = ("pupil_areas", "pupil_history", "pupil_forecast", "pupil_totals")
    if place.place_type == "provider" or not all(map(source.offers, marts)):
        return None
    query = "select base_year, basis from pupil_areas where area_code = $1"
    if not (found := source.rows(query, place.code)):
        return None
    [(now, basis)] = found
    history = by_first(source.rows(_HISTORY, place.code))
    own = _forecasts(source, place, UPDATED)
    others = [(each.label, _forecasts(source, place, each.variant)) for each in comparisons]
    groups = {}
    for name, (label, phase) in _GROUPS.items():
        later = now + YEARS_AHEAD[phase]
        if name in own and own[name].values.get(now) and later in own[name].values:
            effects = [
                (variant, its[name].values[later] - own[name].values[later])
                for variant, its in others
                if name in its and later in its[name].values
            ]
            past = {year: pupils for year, pupils in history.get(name, [])}
            groups[name] = Group(label, phase, later, past, own[name], effects)
    if not groups:
        return None
    return Pupils(
        *(now, basis, groups, _record(source)),
        source.population_interval_percent() or 0,
        [_by_area(source, place, phase, now) for phase in YEARS_AHEAD],
    )


def _forecasts(source: Source, place: Place, variant: str) -> dict[str, Forecast]:
    return {
        name: Forecast(*({r[0]: r[at] for r in rows if r[at] is not None} for at in (1, 2, 3)))
        for name, rows in by_first(source.rows(_FORECAST, place.code, variant)).items()
    }


def _record(source: Source) -> str:
    query = (
        "select weighted_avg(if(horizon_years = 3, mape, null), forecasts), "
        "weighted_avg(coverage, forecasts), max(horizon_years) filter (coverage is not null) "
        "from pupil_accuracy"
    )
    [(error, held, horizon)] = (
        source.rows(query) if source.offers("pupil_accuracy") else [(None, None, None)]
    )
    if error is None:
        return "There are too few years of rolls to test this forecast."
    text = (
        f"Tested on whole education authorities, a phase’s total was out by {error:.1f}% on "
        "average three years ahead."
    )
    if held is None:
        return text
    return f"{text} The ranges held {held:.0%} of outcomes{up_to(horizon)}."


def _by_area(source: Source, place: Place, phase: str, now: int) -> Table:
    """The place, and then the planning areas that it holds."""
    years = range(now, now + YEARS_AHEAD[phase] + 1)
    rows = source.rows(
        f"""
        select area_code, area_name, year_group, map(list(year), list(pupils)), areas.basis
        from pupil_forecast inner join pupil_areas as areas using (area_code)
        where variant = $2 and $1 in (area_code, authority_code) and {_PHASE} = $3
        group by area_code, area_name, year_group, areas.basis
        order by area_code <> $1, area_code, year_group
        """,
        *(place.code, UPDATED, phase),
    )
    headings = ("Area code", "Area", "Year group")
    return Table(
        f"{phase.capitalize()} pupils by area and year group",
        [
            *(Column(heading, heading, "text") for heading in headings),
            *(Column(str(year), school_year(year)) for year in years),
            Column("basis", "Rests on", "text"),
        ],
        [
            [code, name, f"Year {group}" if group else "Reception", *map(pupils.get, years), basis]
            for code, name, group, pupils, basis in rows
        ],
    )
