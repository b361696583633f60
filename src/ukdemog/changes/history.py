"""Reading the kept builds, and how two of them differ."""

from dataclasses import dataclass
from datetime import datetime

from ukdemog.source import Source


@dataclass(frozen=True)
class Build:
    id: int
    built_at: datetime
    version: str
    folder: str | None
    is_demo: bool


@dataclass(frozen=True)
class Change:
    """In something that a build is made from. A value is None where the build lacked it."""

    kind: str
    name: str
    before: str | None
    after: str | None
    readers: list[str]


@dataclass(frozen=True)
class Figure:
    value: float
    lower: float | None
    upper: float | None


@dataclass(frozen=True)
class Move:
    place_code: str
    measure: str
    year: int
    before: Figure | None
    after: Figure | None


def _figures(build: str) -> str:
    return f"""(
        select place_code, measure, year, first_build,
            {{'value': value, 'lower': interval_lower, 'upper': interval_upper}} as figure
        from ukdemog_audit.history_figures
        where first_build <= {build} and {build} < coalesce(replaced_by, 2147483647)
    )"""


def _differs(part: str) -> str:
    before, after = f"before.{part}", f"after.{part}"
    return (
        f"(({before} is null) <> ({after} is null) "
        f"or coalesce(abs({after} - {before}) > 1e-9 * greatest(abs({before}), 1), false))"
    )


# A figure may have moved and moved back in the builds between.
_PAIRS = f"""(
    select *, {" or ".join(map(_differs, ("value", "lower", "upper")))} as has_moved
    from (
        select place_code, measure, year, earlier.figure as before, later.figure as after
        from {_figures("$1")} as earlier
        full join {_figures("$2")} as later using (place_code, measure, year)
    )
)"""


def builds(source: Source) -> list[Build]:
    """The earliest first. A warehouse from an earlier release has none."""
    if not source.rows("from duckdb_tables() where table_name = 'history_builds'"):
        return []
    return [Build(*row) for row in source.rows("from ukdemog_audit.history_builds order by 1")]


def changed_inputs(source: Source, before: Build, after: Build | None) -> list[Change]:
    """With no `after`, up to the last build that passed, though it moved no figure."""
    rows = source.rows(
        """
        select
            kind, name,
            any_value(value) filter (where build_id = $1) as before,
            any_value(value) filter (where build_id is not distinct from $2) as after,
            list_distinct(list(reader))
        from ukdemog_audit.history_inputs
        where build_id = $1 or build_id is not distinct from $2::integer
        group by kind, name
        having before is distinct from after
        order by kind = 'code', kind, name
        """,
        *(before.id, after and after.id),
    )
    return [Change(*row) for row in rows]


@dataclass(frozen=True)
class Counts:
    moved: int
    added: int
    gone: int
    places: int


def count_moves(source: Source, before: Build, after: Build) -> Counts:
    [row] = source.rows(
        f"""
        select
            count(*) filter (where before is not null and after is not null),
            count(*) filter (where before is null),
            count(*) filter (where after is null),
            count(distinct place_code)
        from {_PAIRS} where has_moved
        """,
        *(before.id, after.id),
    )
    return Counts(*row)


def largest_moves(
    source: Source, before: Build, after: Build, most: int, year: int | None = None
) -> list[Move]:
    """One for each place, by proportion.

    A small figure is set against a usual one of its measure, or a bed or two would head the list.
    """
    rows = source.rows(
        f"""
        with sized as (
            select *, greatest(
                before.value, after.value, median(before.value) over (partition by measure), 1e-9
            ) as size
            from {_PAIRS}
            where before is not null and after is not null and year = coalesce($4, year)
        ),
        scored as (
            select *, round(abs(after.value - before.value) / size, 9) as score,
                abs(after.value - before.value) as amount
            from sized where {_differs("value")}
        )
        select place_code, measure, year, before, after from scored
        qualify row_number() over (
            partition by place_code order by score desc, amount desc, measure, year
        ) = 1
        order by score desc, amount desc, place_code
        limit $3
        """,
        *(before.id, after.id, most, year),
    )
    return [_move(*row) for row in rows]


def at_place(
    source: Source, before: Build, after: Build, code: str, year: int | None
) -> list[tuple[Move, bool]]:
    """Each measure in that year, or else in the year that it moved most, and whether it moved."""
    rows = source.rows(
        f"""
        select place_code, measure, year, before, after, has_moved from {_PAIRS}
        where place_code = $3 and year = coalesce($4, year)
        qualify row_number() over (
            partition by measure
            order by has_moved desc, abs(after.value - before.value) desc nulls last, year desc
        ) = 1
        order by measure <> 'all', try_cast(regexp_extract(measure, '^[0-9]+') as int), measure
        """,
        *(before.id, after.id, code, year),
    )
    return [(_move(*row[:-1]), row[-1]) for row in rows]


def has_place(source: Source, code: str) -> bool:
    query = "from ukdemog_audit.history_figures where place_code = $1 limit 1"
    return bool(source.rows(query, code))


def _move(code: str, measure: str, year: int, *figures: dict[str, float] | None) -> Move:
    before, after = (Figure(**figure) if figure else None for figure in figures)
    return Move(code, measure, year, before, after)
