"""The districts, larger areas and hospitals of a warehouse, and finding one by code or name."""

import re
import unicodedata
from dataclasses import dataclass
from difflib import SequenceMatcher

from ukdemog.errors import UkdemogError
from ukdemog.report.names import HospitalNames, kind_of
from ukdemog.report.source import Source

_MOST_SUGGESTED = 10
# The tables of each type of place: its people, its demand, and the column that holds its code.
TABLES = {
    "district": ("district_population", "district_demand", "area_code"),
    "area": ("area_population", "area_demand", "area_code"),
    "provider": ("catchment_population", "demand_forecast", "provider_code"),
}


@dataclass(frozen=True)
class Place:
    place_type: str
    code: str
    name: str
    kind: str
    nhs_code: str | None = None


def find_place(source: Source, wanted: str) -> Place:
    places, key = _directory(source), _words(wanted)
    if not places:
        raise UkdemogError(
            "This warehouse has no places. Build it with geography/, and estimates/ or snpp/."
        )
    typed = wanted.strip().casefold()
    for found in (
        [place for place in places if wanted in (place.code, place.name)],
        [place for place in places if typed == place.code.casefold()],
        [place for place in places if typed == (place.nhs_code or "").casefold() != ""],
        [place for place in places if key == _words(place.name) != ""],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            raise UkdemogError(f"'{wanted}' could be any of these. Give its code:{_list(found)}")
    holding = [place for place in places if set(key.split()) <= set(_words(place.name).split())]
    nearest = sorted(holding or places, key=lambda place: -_likeness(key, place))[:_MOST_SUGGESTED]
    raise UkdemogError(
        f"No district, area or hospital here is named '{wanted}'. Give a code from the "
        f"nearest:{_list(nearest)}"
    )


def _directory(source: Source) -> list[Place]:
    places = {}
    if source.offers("areas"):
        alias = "nhs_code" if source.has_column("areas", "nhs_code") else "null"
        query = f"select area_code, coalesce(area_name, area_code), area_level, {alias} from areas"
        if source.offers("area_members"):
            # ITL2 areas serve only the births nowcast, and have no members here.
            members = "select area_code from area_members"
            query += f" where area_level = 'district' or area_code in ({members})"
        for code, name, level, nhs_code in source.rows(f"{query} order by 1"):
            place_type = "district" if level == "district" else "area"
            places[code] = Place(place_type, code, name, kind_of(level), nhs_code)
    if source.offers("population_estimates"):
        for code in source.column("select distinct area_code from population_estimates order by 1"):
            places.setdefault(code, Place("district", code, code, kind_of("district")))
    hospitals = [Place("provider", *row, "Hospital") for row in HospitalNames(source).plain.items()]
    return [*places.values(), *hospitals]


def _words(text: str) -> str:
    """Case, accents and punctuation make no difference."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("&", " and "))
    return " ".join(re.findall(r"\w+", re.sub("['’\u0300-\u036f]", "", letters)))


def _likeness(key: str, place: Place) -> float:
    """How alike the closest part of the name is. Of equals, the shorter name wins."""
    name = _words(place.name).split()
    length = max(len(key.split()), 1)
    parts = [" ".join(name[at : at + length]) for at in range(len(name))]
    alike = max(SequenceMatcher(None, key, part).ratio() for part in [*parts, _words(place.code)])
    return alike - len(name) / 1000


def _list(places: list[Place]) -> str:
    width = max(len(place.code) for place in places)
    return "".join(f"\n  {p.code:{width}}  {p.name} ({p.kind})" for p in places)
