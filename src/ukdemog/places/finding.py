"""The districts, larger areas and hospitals of a warehouse, and finding one by code or name."""

import re
import unicodedata
from dataclasses import dataclass
from difflib import SequenceMatcher

from ukdemog.errors import UkdemogError
from ukdemog.places.names import AreaNames, HospitalNames, kind_of
from ukdemog.source import Row, Source

_MOST_SUGGESTED = 10
_ORDER = ("district", "area", "provider", "small_area")
_TRIMMINGS = re.compile(
    r"\b(the|nhs|foundation|trust|integrated care board|(city|county) of|(county )?council)\b"
)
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
    """By code or name, today's or an earlier one. The report's search.js ranks names alike."""
    places, key = _directory(source), _words(wanted)
    if not places:
        raise UkdemogError(
            "This warehouse has no places. Build it with geography/, and estimates/ or snpp/."
        )
    if len(exact := [place for place in places if wanted in (place.code, place.name)]) == 1:
        return exact[0]
    typed, core = wanted.strip().casefold(), _core(key)
    small, holding = _small_areas(source, wanted), []
    if core:
        holding = [p for p in places if {*key.split()} <= {*_words(f"{p.name} {p.kind}").split()}]
    former = {code for code, old in former_names(source) if typed == old.casefold()}
    for found in (
        exact,
        [place for place in places + small if typed == place.code.casefold()],
        [place for place in places if typed == (place.nhs_code or "").casefold() != ""],
        [place for place in places if key == _words(place.name) != ""],
        [place for place in holding if core == _core(_words(place.name))],
        [place for place in places if place.code in former],
        [place for place in small if key == _words(place.name)],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            listed = _list(source, found)
            raise UkdemogError(f"'{wanted}' could be any of these. Give its code:{listed}")
    if len(holding) == 1 and not small:
        return holding[0]
    nearest = sorted(
        holding + small or places,
        key=lambda p: (_ORDER.index(p.place_type) if holding else 0, -_likeness(key, p)),
    )
    raise UkdemogError(
        f"No district, area or hospital here is named '{wanted}'. Give a code from the "
        f"nearest:{_list(source, nearest[:_MOST_SUGGESTED])}"
    )


def former_names(source: Source) -> list[Row]:
    """A place's code, and each other code or name under which it has been known."""
    rows = []
    if overlaps := source.working_table("stg_district_overlaps"):
        rows += source.rows(f"select area_code, source_code from {overlaps}")
        if changes := source.working_table("district_changes"):
            rows += source.rows(
                f"select area_code, old_name from {overlaps} "
                f"inner join {changes} on source_code = old_code"
            )
    if links := source.working_table("int_provider__successors"):
        rows += source.rows(
            f"select * from (select unnest(successors) as code, provider_code from {links}) "
            "where list_contains($1, code)",
            list(HospitalNames(source).plain),
        )
    return sorted({(code, old) for code, old in rows if code != old})


def districts_of(source: Source, small_area: Place) -> list[str]:
    query = "select district_code from places where place_type = $1 and place_code = $2"
    return source.column(query, small_area.place_type, small_area.code)


def _small_areas(source: Source, wanted: str) -> list[Place]:
    """Only those that could be meant, since there are tens of thousands."""
    if not source.offers("places"):
        return []
    key = _words(wanted)
    rows = source.rows(
        """
        select place_code, place_name, level from places
        where place_type = 'small_area' and (
            place_code = upper(trim($1))
            or contains(regexp_replace(strip_accents(lower(place_name)), '[^a-z0-9]', '', 'g'), $2)
        )
        order by place_name, place_code
        """,
        *(wanted, max(key.replace(" and ", " ").split(), key=len, default="-")),
    )
    return [
        Place("small_area", code, name, kind_of(level))
        for code, name, level in rows
        if code == wanted.strip().upper() or {*key.split()} <= {*_words(name).split()}
    ]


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
    # A district that the lookups lack is named by its code.
    codes = []
    if source.offers("places"):
        codes = source.distinct("place_code", "places where place_type = 'district'")
    elif source.offers("population_estimates"):
        codes = source.distinct("area_code", "population_estimates where age = 0")
    for code in codes:
        places.setdefault(code, Place("district", code, code, kind_of("district")))
    hospitals = [Place("provider", *row, "Hospital") for row in HospitalNames(source).plain.items()]
    return [*places.values(), *hospitals]


def _words(text: str) -> str:
    """Case, accents and punctuation make no difference."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("&", " and "))
    words = " ".join(re.findall(r"\w+", re.sub("['’\u0300-\u036f]", "", letters)))
    return re.sub(r"\bicb\b", "integrated care board", words)


def _core(words: str) -> str:
    """A name without the words that people leave out."""
    return " ".join(_TRIMMINGS.sub(" ", words).split())


def _likeness(key: str, place: Place) -> float:
    """How alike the closest part of the name is. Of equals, the shorter name wins."""
    name = _words(place.name).split()
    length = max(len(key.split()), 1)
    parts = [" ".join(name[at : at + length]) for at in range(len(name))]
    alike = max(SequenceMatcher(None, key, part).ratio() for part in [*parts, _words(place.code)])
    return alike - len(name) / 1000


def _list(source: Source, places: list[Place]) -> str:
    """Many wards share a name, so each small area has its district."""
    names = AreaNames(source)
    districts = {
        place: f" in {names.plain(code)}"
        for place in places
        if place.place_type == "small_area"
        for code in districts_of(source, place)
    }
    width = max(len(place.code) for place in places)
    return "".join(
        f"\n  {p.code:{width}}  {p.name} ({p.kind}{districts.get(p, '')})" for p in places
    )
