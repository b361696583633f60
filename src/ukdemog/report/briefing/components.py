"""Why a place changes: its births, deaths and migration over the briefing's years."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ukdemog.report.briefing.outlook import AT_PLACE, UPDATED, Outlook
from ukdemog.report.briefing.words import count
from ukdemog.report.places import Place
from ukdemog.source import Source

MART = "place_components"
_NATIONAL_DEATHS = (
    "With no record of local deaths, they follow the nation’s rates, so they and net migration "
    "are rough. Add ONS’s table MYEB2 to mye/."
)


class Year(NamedTuple):
    year: int
    births: float
    deaths: float
    net_migration: float
    population: float


@dataclass(frozen=True)
class Components:
    years: list[Year]
    doubt: str

    @property
    def totals(self) -> dict[str, float]:
        """What each adds over all the years."""
        return {
            "Births": sum(each.births for each in self.years),
            "Deaths": -sum(each.deaths for each in self.years),
            "Net migration": sum(each.net_migration for each in self.years),
        }

    @property
    def sentence(self) -> str:
        births, deaths, migration = self.totals.values()
        natural = "Births outnumber deaths" if births + deaths >= 0 else "Deaths outnumber births"
        moves = "arrive than leave" if migration >= 0 else "leave than arrive"
        return (
            f"{natural} by {count(abs(births + deaths))}, and {count(abs(migration))} more people "
            f"{moves}, counting moves within the UK."
        )


def read_components(
    source: Source, place: Place, outlook: Outlook, districts: Iterable[str]
) -> Components | None:
    """None for an index, or a place or projection that has no account."""
    if outlook.variant != UPDATED or outlook.is_index or place.place_type == "small_area":
        return None
    if not source.offers(MART, may_be_empty=True):
        return None
    rows = source.rows(
        f"select {', '.join(Year._fields)} from {MART} where {AT_PLACE} and variant = $3 "
        "and year > $4 and year <= $5 order by year",
        *(place.place_type, place.code, UPDATED, outlook.now, outlook.later),
    )
    if not rows or len(rows) < outlook.later - outlook.now:
        return None
    is_doubted = source.offers("doubts") and source.rows(
        "select 1 from doubts where kind = 'national_deaths' and list_contains($1, place_code)",
        list(districts),
    )
    return Components([Year(*row) for row in rows], _NATIONAL_DEATHS if is_doubted else "")
