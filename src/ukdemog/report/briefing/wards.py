"""A district's wards, ranked by growth with and without the plans that are compared."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ukdemog.export.sql import literal
from ukdemog.report.briefing import small_areas, tables
from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.outlook import Outlook, Yearly
from ukdemog.report.briefing.tables import Column, Table, change
from ukdemog.report.briefing.words import is_visible
from ukdemog.report.packing import by_first
from ukdemog.report.places import Place
from ukdemog.source import Source


class Ward(NamedTuple):
    code: str
    name: str
    is_best_fit: bool
    now: float
    later: float


class Plan(NamedTuple):
    variant: str
    label: str
    homes: dict[str, float]
    people: dict[str, float]
    """Both are by ward, in the later year."""


@dataclass(frozen=True)
class Wards:
    rows: list[Ward]
    """The fastest growing first, under the first plan if there is one."""
    plans: list[Plan]

    @property
    def best_fit(self) -> str:
        if not any(ward.is_best_fit for ward in self.rows):
            return ""
        text = f"These wards are best fits, {small_areas.BEST_FIT}."
        if len(self.rows) == 1:
            return (
                f"{text} Only {self.rows[0].name} is large enough to be given any, so it has all "
                "the district’s people, including those of any other wards."
            )
        return (
            f"{text} Each may be several per cent or more from the true ward. One too small to be "
            "given an LSOA is not listed, and its people are counted in a neighbour."
        )

    def table(self, outlook: Outlook) -> Table:
        now, later = outlook.now, outlook.later
        columns = [Column("ward_name", "Ward", "text"), Column("ward_code", "Code", "text")]
        columns += tables.ends(now, later)
        rows: list[list[Any]] = [
            [w.name, w.code, w.now, w.later, change(w.now, w.later)] for w in self.rows
        ]
        for name, label, homes, people in self.plans:
            growth = tables.change_column(now, later)
            columns += [
                Column(f"{name}_homes_on_sites_by_{later}", f"{label}. Homes on sites by {later}"),
                Column(f"{name}_in_{later}", f"{label}. In {later}"),
                Column(f"{name}_{growth.key}", f"{label}. {growth.heading}", growth.kind),
            ]
            for row, ward in zip(rows, self.rows, strict=True):
                planned = people[ward.code]
                row += [homes.get(ward.code), planned, change(ward.now, planned)]
        for row, ward in zip(rows, self.rows, strict=True):
            row += ["people", "best fit" if ward.is_best_fit else "published"]
        columns += [tables.UNIT, Column("boundary", "Boundary", "text")]
        return Table("Its wards, by growth", columns, rows)


def read_wards(
    source: Source, place: Place, outlook: Outlook, comparisons: Sequence[Comparison]
) -> Wards | None:
    if place.place_type != "district" or not outlook.variant or not source.offers("places"):
        return None
    if not source.has_column("places", "district_code"):
        return None
    named = source.rows(
        "select place_code, place_name, is_best_fit from places "
        "where level = 'ward' and district_code = $1 order by 1",
        place.code,
    )
    if not named or not source.offers("place_totals", may_be_empty=True):
        return None

    def people(variant: str | None) -> dict[str, Yearly]:
        rows = source.rows(
            f"""
            select place_code, year, value from place_totals
            where place_type = 'small_area' and district_code = $1 and variant = $2
                and measure = 'all' and year in ($3, $4)
                and place_code in ({", ".join(literal(code) for code, *_ in named)})
            """,
            *(place.code, variant, outlook.now, outlook.later),
        )
        return {code: dict(its) for code, its in by_first(rows).items()}

    own = people(outlook.variant)
    wards = [
        Ward(code, name, is_best_fit, own[code][outlook.now], own[code][outlook.later])
        for code, name, is_best_fit in named
    ]
    plans = []
    for each in filter(lambda comparison: comparison.homes, comparisons):
        later = {code: its[outlook.later] for code, its in people(each.variant).items()}
        if any(is_visible(later[ward.code] - ward.later, "people") for ward in wards):
            sites = small_areas.planned_homes(source, each.variant, outlook.later)
            homes = {} if sites is None else dict.fromkeys(later, 0.0) | sites
            plans.append(Plan(each.variant, each.label, homes, later))
    ranked = plans[0].people if plans else {ward.code: ward.later for ward in wards}
    wards.sort(key=lambda ward: -ranked[ward.code] / ward.now if ward.now else 0)
    return Wards(wards, plans)
