"""Some of a mart's rows, with names beside its codes."""

from collections.abc import Sequence

from ukdemog.errors import UkdemogError, listing
from ukdemog.export import sql
from ukdemog.export.request import Request
from ukdemog.places.finding import find_place
from ukdemog.source import Source

_PLACES = ("place_code", "provider_code", "area_code", "district_code", "country_code")
_VARIANTS = ("variant", "scenario")
_BY_SMALL_AREA = (
    *("small_area_population", "place_population", "place_totals"),
    *("place_growth", "place_intervals"),
)
_MOST_SMALL_AREAS = 2_000
_AREAS = [("areas", "area_code", "area_name"), ("places", "place_code", "place_name")]
_PROVIDERS = [("providers", "provider_code", "provider_name")]
# Each code's new column, and the marts in which to look for it.
_NAMES = {
    "place_code": ("place_name", _AREAS + _PROVIDERS),
    "provider_code": ("provider_name", _PROVIDERS),
    "area_code": ("area_name", _AREAS),
    "district_code": ("district_name", _AREAS),
    "country_code": ("country_name", _AREAS),
    "measure": ("measure_label", [("measures", "measure", "label")]),
    "activity_type": ("activity_label", [("measures", "measure", "label")]),
}


def picked(source: Source, mart: str, request: Request) -> str:
    """SQL for the rows that were asked for."""
    _refuse_every_small_area(source, mart, request)
    places, others = _conditions(source, mart, request)
    # One place at a time, as a view given "this or that" works out every place.
    return " union all ".join(
        _rows(mart, place, *others, *(f"({each}) is not true" for each in places[:at]))
        for at, place in enumerate(places or ["true"])
    )


def sample(source: Source, mart: str, rows: str) -> str | None:
    """Some of them, if there are any. A view may work out all that it is asked for to give one."""
    tries = (
        [f"from ({rows}) where variant::text = 'updated'"]
        if source.has_column(mart, "variant")
        else []
    )
    return next((each for each in [*tries, rows] if source.rows(f"{each} limit 1")), None)


def query(source: Source, mart: str, request: Request, rows: str) -> str:
    if request.has_names:
        rows = _with_names(source, mart, rows)
    is_sorted = request.has_names or request.places or request.variants or request.years
    return f"{rows} order by all" if is_sorted else rows


def one_that_fits(source: Source, mart: str, request: Request, most: int) -> str | None:
    """More options, which leave at most that many rows."""
    columns, rows = source.columns(mart), picked(source, mart, request)
    options = {"variant": _VARIANTS, "place": _PLACES, "year": ("year",)}
    added = []
    for option, names in options.items():
        column = next((name for name in names if name in columns), None)
        if column is None or len(getattr(request, f"{option}s")) == 1:
            continue
        [value] = source.column(f"select {column} from ({sample(source, mart, rows)}) limit 1")
        rows = f"from ({rows}) where {column} = {sql.literal(str(value))}"
        added.append(f'--{option} "{value}"' if " " in str(value) else f"--{option} {value}")
        if not source.rows(f"select 1 from ({rows}) limit 1 offset {most}"):
            return " ".join(added)
    return None


def _rows(mart: str, *conditions: str) -> str:
    return f"select * from {sql.identifier(mart)} where ({') and ('.join(conditions)})"


def _refuse_every_small_area(source: Source, mart: str, request: Request) -> None:
    if mart not in _BY_SMALL_AREA or request.places or (request.variants and request.years):
        return
    query = "select count(*) from places where place_type = 'small_area'"
    if source.offers("places") and (count := source.column(query)[0]) > _MOST_SMALL_AREAS:
        raise UkdemogError(
            f"{mart} covers {count:,} small areas in every variant and year, which is too much to "
            "write. Take part of it: give --place, or both --variant and --year."
        )


def _conditions(source: Source, mart: str, request: Request) -> tuple[list[str], list[str]]:
    """SQL for each place, and for each other option that was given."""
    columns, given = source.columns(mart), list[str]()
    places, others = list[str](), list[str]()

    def having(names: Sequence[str], option: str) -> list[str]:
        if present := [name for name in names if name in columns]:
            return present
        raise UkdemogError(f"{mart} has no {option}, so --{option} does not apply to it.")

    def has(*conditions: str) -> bool:
        queries = (_rows(mart, place, *others, *conditions) for place in places or ["true"])
        return any(source.rows(f"select 1 from ({query}) limit 1") for query in queries)

    def require(option: str, wanted: dict[object, str], hint: str = "") -> list[str]:
        """A mistyped value among good ones must not pass unseen."""
        if missing := [value for value, each in wanted.items() if not has(each)]:
            among = f" with {' '.join(given)}" if given else ""
            raise UkdemogError(f"{mart} has no {option} {listing(missing)}{among}.{hint}")
        given.extend(f"--{option} {value}" for value in wanted)
        return list(wanted.values())

    if request.places:
        keys = having(_PLACES, "place")

        def is_place(text: str) -> str:
            as_typed = " or ".join(f"{key} = {sql.literal(text)}" for key in keys)
            if "place_type" not in columns and text.isupper() and has(as_typed):
                return as_typed  # Some tables have codes that are no place's, such as ITL2's.
            place = find_place(source, text)
            if "place_type" in columns:
                code = sql.literal(place.code)
                return f"(place_type = '{place.place_type}' and place_code = {code})"
            return " or ".join(f"{key} = {sql.literal(place.code)}" for key in keys)

        places += require("place", {text: is_place(text) for text in request.places})
    if request.variants:
        [key, *_] = having(_VARIANTS, "variant")
        hint = " The table variants lists them." if key == "variant" else ""
        wanted: dict[object, str] = {n: f"{key} = {sql.literal(n)}" for n in request.variants}
        others.append(" or ".join(require("variant", wanted, hint)))
    if request.years:
        key = "year" if "year" in having(("year", "date"), "year") else "year(date)"
        others.append(" or ".join(require("year", {y: f"{key} = {y}" for y in request.years})))
    return places, others


def _with_names(source: Source, mart: str, rows: str) -> str:
    columns, picked, joins = source.columns(mart), [], []
    for column in columns:
        picked.append(f"own.{sql.identifier(column)}")
        name, lookups = _NAMES.get(column, (column, []))
        lists = [
            f"select {code} as code, {text} as name from {table}"
            for table, code, text in lookups
            if table != mart and name not in columns and source.offers(table)
        ]
        if lists:
            names = f"select code, min(name) as name from ({' union all '.join(lists)}) group by 1"
            joins.append(f"left join ({names}) as {name}s on own.{column} = {name}s.code")
            picked.append(f"{name}s.name as {name}")
    return f"select {', '.join(picked)} from ({rows}) as own {' '.join(joins)}"
