"""Why each place's demand has changed by the end of the projection, in each variant."""

from typing import Any

from ukdemog.report.by_place import among, every_place
from ukdemog.report.demand import OWN_MIX, activity_labels, specialists
from ukdemog.report.packing import against_first, by_first
from ukdemog.report.sections.variants import shown_variants
from ukdemog.source import Row, Source

_CAUSES = ("from_size", "from_age_structure", "from_health")
# Every type in every place and variant would add a quarter to the page.
MOST_TYPES_FOR_AN_AREA = 4
# Each is a whole number: the first a count, and the others tenths of a per cent.
_COLUMNS = {
    "base": "case when not is_index then base end",
    "change": f"1000 * ({' + '.join(_CAUSES)}) / base",
    **{cause: f"1000 * {cause} / base" for cause in _CAUSES},
    "against_updated": "1000 * (value / nullif(updated, 0) - 1)",
}


def read(source: Source) -> dict[str, Any] | None:
    if not (
        all(map(source.offers, ("activity_rates", "variants"))) and (growth := _growth(source))
    ):
        return None
    variants, labels = list(shown_variants(source)), activity_labels(source)
    ends: dict[str, int] = {}
    # One at a time, as asking the view which variants it has would work them all out.
    for variant in variants:
        query = f"select place_code, max(year) from {growth} where variant = $1 group by 1"
        if ends := dict(source.rows(query, variant)):
            break
    else:
        return None
    figures = ", ".join(f"round({sql})::bigint" for sql in _COLUMNS.values())
    own_mixes = sorted(specialists(source))
    rows = source.rows(
        f"""
        select place_code, year, variant, min(start_year), list((activity_type, {figures}))
        from (
            select *, max(value) filter (variant = 'updated') over places as updated
            from {growth}
            where {among(variants)} and year in ({", ".join(map(str, {*ends.values()}))})
                and (is_hospital or list_contains($2, activity_type))
                and (
                    not list_contains($3::varchar[], place_code)
                    or (place_code, activity_type) in (
                        select (provider_code, activity_type) from activity_rates
                        where provider_code is not null
                    )
                )
            window places as (partition by place_code, activity_type, year)
        )
        where base > 0
        group by place_code, year, variant
        order by place_code, list_position($1, variant)
        """,
        *(variants, list(labels)[:MOST_TYPES_FOR_AN_AREA], own_mixes),
    )
    places = {
        code: _place(ends[code], by_first(its)[ends[code]], list(labels))
        for code, its in by_first(rows).items()
        if code in ends and ends[code] in by_first(its)
    }
    if not places:
        return None
    left_out = dict.fromkeys(own_mixes, f"{OWN_MIX}, so it is left out.")
    return {"types": list(labels.values()), "places": places, "leftOut": left_out}


def _growth(source: Source) -> str | None:
    if (places := every_place(source, "place_growth")) and source.offers("measures"):
        # A type that has the name of another kind of measure is marked.
        named = "regexp_replace(measure, ' [(]activity[)]$', '') as activity_type"
        activity = "where measure in (select measure from measures where kind = 'activity')"
        return f"(select *, {named}, place_type = 'served' as is_hospital from {places} {activity})"
    if source.offers("demand_growth", may_be_empty=True):
        value = f"base + {' + '.join(_CAUSES)} as value, true as is_hospital"
        return f"(select *, provider_code as place_code, {value} from demand_growth)"
    return None


def _place(end: int, rows: list[Row], types: list[str]) -> dict[str, Any]:
    found = {variant: {name: rest for name, *rest in its} for variant, _, its in rows}
    present = [name for name in types if any(name in its for its in found.values())]
    gap = [None] * len(_COLUMNS)
    return {
        "starts": {variant: start for variant, start, _ in rows},
        "end": end,
        "types": [types.index(name) for name in present],
        "variants": against_first(
            {
                variant: [
                    cell
                    for column in zip(*(its.get(name, gap) for name in present), strict=True)
                    for cell in column
                ]
                for variant, its in found.items()
            }
        ),
    }
