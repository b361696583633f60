"""Some of a mart's rows, with names beside its codes."""

from collections.abc import Sequence

from ukdemog.errors import UkdemogError, listing
from ukdemog.export import sql
from ukdemog.export.request import Request
from ukdemog.report.places import find_place
from ukdemog.source import Source

_PLACES = ("place_code", "provider_code", "area_code", "district_code", "country_code")
_VARIANTS = ("variant", "scenario")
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


def query(source: Source, mart: str, request: Request) -> str:
    rows = f"select * from {sql.identifier(mart)}"
    if conditions := _conditions(source, mart, request.places, request.variants, request.years):
        rows += f" where {' and '.join(conditions.values())}"
    if request.has_names:
        rows = _with_names(source, mart, rows)
    return f"{rows} order by all" if conditions or request.has_names else rows


def one_that_fits(source: Source, mart: str, request: Request, most: int) -> str | None:
    """More options, which leave at most that many rows."""
    columns = source.columns(mart)
    given = list(
        _conditions(source, mart, request.places, request.variants, request.years).values()
    )
    options = {"variant": _VARIANTS, "place": _PLACES, "year": ("year",)}
    added = []
    for option, names in options.items():
        column = next((name for name in names if name in columns), None)
        if column is None or len(getattr(request, f"{option}s")) == 1:
            continue
        rows = f"from {sql.identifier(mart)} where {' and '.join(['true', *given])}"
        usual = option == "variant" and source.column(
            f"select {column} {rows} and {column} = 'updated' limit 1"
        )
        [value] = usual or source.column(f"select {column} {rows} limit 1")
        given.append(f"{column} = {sql.literal(str(value))}")
        added.append(f'--{option} "{value}"' if " " in str(value) else f"--{option} {value}")
        if not source.rows(f"select 1 {rows} and {given[-1]} limit 1 offset {most}"):
            return " ".join(added)
    return None


def _conditions(
    source: Source, mart: str, places: Sequence[str], variants: Sequence[str], years: Sequence[int]
) -> dict[str, str]:
    """SQL for each option that was given."""
    columns, found = source.columns(mart), dict[str, str]()

    def having(names: Sequence[str], option: str) -> list[str]:
        if present := [name for name in names if name in columns]:
            return present
        raise UkdemogError(f"{mart} has no {option}, so --{option} does not apply to it.")

    def has(condition: str) -> bool:
        return bool(source.rows(f"select 1 from {sql.identifier(mart)} where {condition} limit 1"))

    def require(option: str, wanted: dict[object, str], hint: str = "") -> None:
        """A mistyped value among good ones must not pass unseen."""
        others = "".join(f" and {condition}" for condition in found.values())
        if missing := [value for value, each in wanted.items() if not has(f"({each}){others}")]:
            among = f" with {' '.join(found)}" if found else ""
            raise UkdemogError(f"{mart} has no {option} {listing(missing)}{among}.{hint}")
        label = " ".join(f"--{option} {value}" for value in wanted)
        found[label] = f"({' or '.join(wanted.values())})"

    if places:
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

        require("place", {text: is_place(text) for text in places})
    if variants:
        [key, *_] = having(_VARIANTS, "variant")
        hint = " The table variants lists them." if key == "variant" else ""
        require("variant", {name: f"{key} = {sql.literal(name)}" for name in variants}, hint)
    if years:
        key = "year" if "year" in having(("year", "date"), "year") else "year(date)"
        require("year", {year: f"{key} = {year}" for year in years})
    return found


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
