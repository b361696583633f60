"""The districts, larger areas and hospitals of a warehouse, and finding one by code or name."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import IntEnum

from ukdemog.errors import UkdemogError
from ukdemog.places.names import AreaNames, HospitalNames, kind_of
from ukdemog.places.wording import OTHER_NAMES, without_titles, words_of
from ukdemog.source import Row, Source

_MOST_SUGGESTED = 10
_ORDER = ("district", "area", "provider", "small_area")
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


class _Fit(IntEnum):
    """How a text fits a place, the best first. `fitOf` in the report's search.js does the same."""

    CODE = 0
    NAME = 1
    NAME_WITHOUT_TITLES = 2
    OTHER_NAME = 3
    SMALL_AREAS_NAME = 4
    SOME_WORDS = 5


def find_place(source: Source, wanted: str) -> Place:
    """By code or name, today's or an earlier one. Any other reading is left in the notices."""
    places, typed = directory(source), words_of(wanted)
    if not places:
        raise UkdemogError(
            "This warehouse has no places. Build it with geography/, and estimates/ or snpp/."
        )
    if len(coded := [place for place in places if wanted == place.code]) == 1:
        return coded[0]
    others = other_names(source)
    fits = {
        place: fit
        for place in places + _small_areas(source, wanted)
        if (fit := _fit(typed, place, others.get(place.code, ()))) is not None
    }
    ranked = sorted(
        fits, key=lambda p: (fits[p], _ORDER.index(p.place_type), -_likeness(typed, p), p.code)
    )
    best = [place for place in ranked if fits[place] == fits[ranked[0]]]
    # Names may differ only in their case or punctuation.
    best = [place for place in best if place.name == wanted] or best
    is_partial = not best or fits[best[0]] == _Fit.SOME_WORDS
    if is_partial and (len(best) != 1 or best[0].place_type == "small_area"):
        nearest = ranked or sorted(places, key=lambda place: -_likeness(typed, place))
        raise UkdemogError(
            f"No district, area or hospital here is named '{wanted}'. Give a code from the "
            f"nearest:{_list(source, nearest[:_MOST_SUGGESTED])}"
        )
    rest = [
        place
        for place in ranked
        if place not in best and (place.place_type != "small_area" or fits[place] < _Fit.SOME_WORDS)
    ]
    if len(best) > 1:
        listed = _list(source, best + rest[:_MOST_SUGGESTED])
        raise UkdemogError(f"'{wanted}' could be any of these. Give its code:{listed}")
    [found] = best
    taken = f"'{wanted}' is taken to mean {found.name} ({found.kind}, {found.code})."
    if rest and fits[found] != _Fit.CODE:
        listed = _list(source, rest[:_MOST_SUGGESTED])
        more = f"\n  and {len(rest) - _MOST_SUGGESTED} more" * (len(rest) > _MOST_SUGGESTED)
        source.notify(f"{taken} For another place that it fits, give the code:{listed}{more}")
    elif fits[found] != _Fit.CODE and typed != words_of(found.name):
        source.notify(taken)
    return found


def _fit(typed: str, place: Place, others: Sequence[str]) -> _Fit | None:
    if typed and typed in (words_of(place.code), words_of(place.nhs_code or "")):
        return _Fit.CODE
    name, core = words_of(place.name), without_titles(typed, place.kind)

    def is_named(words: str) -> bool:
        return typed == words != "" or core == without_titles(words, place.kind) != ""

    if is_named(name):
        if place.place_type == "small_area":
            return _Fit.SMALL_AREAS_NAME
        return _Fit.NAME if typed == name else _Fit.NAME_WITHOUT_TITLES
    if any(is_named(words_of(other)) for other in others):
        return _Fit.OTHER_NAME
    has_words = core and {*core.split()} <= {*name.split(), *words_of(place.kind).split()}
    return _Fit.SOME_WORDS if has_words else None


def other_names(source: Source) -> dict[str, list[str]]:
    """By a place's code: its former codes and names, and any that is in common use."""
    found = defaultdict(list)
    for code, name in [*OTHER_NAMES.items(), *former_names(source)]:
        found[code].append(name)
    return dict(found)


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
        hospitals = HospitalNames(source)
        for code, old in source.rows(f"select unnest(successors), provider_code from {links}"):
            if code in hospitals.plain:
                rows += [(code, old), (code, hospitals.listed.get(old, old))]
    return sorted({(code, old) for code, old in rows if code != old})


def districts_of(source: Source, small_area: Place) -> list[str]:
    query = "select district_code from places where place_type = $1 and place_code = $2"
    return source.column(query, small_area.place_type, small_area.code)


def _small_areas(source: Source, wanted: str) -> list[Place]:
    """Only those that could be meant, since there are tens of thousands."""
    if not source.offers("places"):
        return []
    # `words_of` rewrites these, so the name in the table may lack them.
    words = {*without_titles(words_of(wanted), "Ward").split()} - {"and", "st"}
    rows = source.rows(
        """
        select place_code, place_name, level from places
        where place_type = 'small_area' and (
            place_code = upper(trim($1))
            or contains(regexp_replace(strip_accents(lower(place_name)), '[^a-z0-9]', '', 'g'), $2)
        )
        """,
        *(wanted, max(sorted(words), key=len, default="-")),
    )
    return [Place("small_area", code, name, kind_of(level)) for code, name, level in rows]


def directory(source: Source) -> list[Place]:
    """Every district, larger area and hospital."""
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


def _likeness(key: str, place: Place) -> float:
    """How alike the closest part of the name is. Of equals, the shorter name wins."""
    name = words_of(place.name).split()
    code, length = words_of(place.code), max(len(key.split()), 1)
    parts = [" ".join(name[at : at + length]) for at in range(len(name))]
    alike = max(SequenceMatcher(None, key, part).ratio() for part in [*parts, code])
    return alike - len(name) / 1000


def _list(source: Source, places: list[Place]) -> str:
    """Many wards share a name, so each small area has its district."""
    names, hospitals = AreaNames(source), HospitalNames(source)

    def kind(place: Place) -> str:
        if place.place_type == "small_area":
            return " in ".join([place.kind, *map(names.plain, districts_of(source, place))])
        return place.kind + hospitals.closure(place.code) * (place.place_type == "provider")

    width = max(len(place.code) for place in places)
    return "".join(f"\n  {p.code:{width}}  {p.name} ({kind(p)})" for p in places)
