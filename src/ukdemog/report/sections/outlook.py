"""Each place's rows of `outlook`, with their doubts, and the difference that each variant makes."""

from typing import Any

from ukdemog.report.by_place import among, every_place, start_years
from ukdemog.report.demand import MUCH_MATERNITY
from ukdemog.report.packing import against_first, by_first, pack_columns
from ukdemog.report.sections.variants import shown_variants
from ukdemog.source import Row, Source

# These lead, in this order. Any other measure follows those of its subject.
_ORDER = (
    *("beds_needed", "beds_occupied", "maternity_beds_needed", "maternity_beds_occupied"),
    *("admissions", "emergency_admissions", "planned_admissions", "day_cases"),
    *("episodes", "bed_days"),
    *("all", "0-15", "4-10", "11-15", "16-64", "65-84", "85+", "births", "households"),
    *("primary_pupils", "secondary_pupils"),
)
# The marts that hold `outlook`'s beds, admissions and pupils in every variant.
_BY_VARIANT = {
    "hospital_forecast": (
        "select variant, provider_code, measure, year, value from hospital_forecast "
        "where practice = 'central'"
    ),
    "area_hospital_forecast": (
        "select variant, area_code, measure, year, value from area_hospital_forecast "
        "where practice = 'central'"
    ),
    "pupil_totals": "select variant, area_code, phase || '_pupils', year, pupils from pupil_totals",
    "pupil_forecast": (
        "select variant, area_code, if(year_group = 0, 'reception_pupils', 'year_7_pupils'), "
        "year, pupils from pupil_forecast where year_group in (0, 7)"
    ),
}
_SCALE = "if(unit = 'days', 10, 1)"


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("outlook"):
        return None
    starts, doubts = start_years(source), _doubts(source)
    rows = source.rows(
        f"""
        select
            place_code, measure, any_value(label), any_value(unit), any_value({_SCALE}),
            list((year, value, interval_lower, interval_upper) order by year)
        from outlook
        group by place_code, measure
        order by place_code, coalesce(list_position($1, measure), len($1) + 1), measure
        """,
        list(_ORDER),
    )
    of_hospitals = _hospital_measures(source)
    differences, trusts = _differences(source), _trusts(source)

    def place(code: str, its: list[Row]) -> dict[str, Any]:
        names = [name for name, *_ in its]
        # A subject's measures share a starting year. That of pupils is their latest roll.
        subjects = by_first((_subject(row, of_hospitals), *row) for row in its)
        nows = {
            subject: max(0 if subject == "pupils" else starts.get(code, 0), rows[0][-1][0][0])
            for subject, rows in subjects.items()
        }
        by_variant = {
            variant: [found.get((code, name), (None, None))[at] for at in (0, 1) for name in names]
            for variant, found in differences.items()
        }
        return {
            "measures": [_measure(_subject(row, of_hospitals), nows, *row) for row in its],
            "variants": against_first(by_variant) if by_variant else None,
            "doubts": doubts.get(code, []),
            "trusts": trusts.get(code, []),
        }

    return {
        "intervalPercent": source.population_interval_percent(),
        "hospitalMeasures": of_hospitals,
        "muchMaternity": MUCH_MATERNITY,
        "places": {code: place(code, its) for code, its in by_first(rows).items()},
    }


def _subject(row: Row, of_hospitals: dict[str, str]) -> str:
    name, _, unit, *_ = row
    return "pupils" if unit == "pupils" else "hospitals" if name in of_hospitals else "people"


def _measure(subject: str, nows: dict[str, int], *row: Any) -> dict[str, Any]:
    name, label, unit, scale, figures = row
    values = {year: value for year, value, *_ in figures}
    first, last = min(values), max(values)
    # As distances from the figure, which are smoother.
    edges = [
        (year, value, *(_distance(edge, value, scale) for edge in its))
        for year, value, *its in figures
    ]
    now = nows[subject] if nows[subject] in values else first
    return {
        "name": name,
        "label": label,
        "unit": unit,
        "subject": subject,
        "scale": scale,
        "from": first,
        "now": now,
        "to": last,
        "growth": round(100 * (values[last] / values[now] - 1), 1) if values[now] else None,
        "figures": pack_columns(range(first, last + 1), edges, scale),
    }


def _distance(edge: float | None, value: float, scale: int) -> float | None:
    return None if edge is None else (round(edge * scale) - round(value * scale)) / scale


def _hospital_measures(source: Source) -> dict[str, str]:
    if source.offers("hospital_measures"):
        return dict(source.rows("select measure, label from hospital_measures"))
    query = "select measure, min(label) from outlook where unit similar to $1 group by 1"
    return dict(source.rows(query, "(admissions|episodes|bed|days).*"))


def _differences(source: Source) -> dict[str, dict[tuple[str, str], Row]]:
    """By variant, place and measure: the last year's difference from `updated`, rounded.

    With it is the one or two that rounding hides, which give the variant's own figure.
    """
    queries = [sql for mart, sql in _BY_VARIANT.items() if source.offers(mart, may_be_empty=True)]
    if totals := every_place(source, "place_totals"):
        columns = "variant, place_code, measure, year, adjusted"
        queries.append(f"select {columns} from {totals} where kind <> 'activity'")
    variants = list(shown_variants(source))
    ends = "select place_code, measure, max(year) as year from outlook group by all"
    years = ", ".join(map(str, source.years(f"({ends})")))
    found: dict[str, dict[tuple[str, str], Row]] = {variant: {} for variant in variants}
    for query in queries if variants else []:
        for variant, code, measure, *figures in source.rows(
            f"""
            select
                variant, place_code, measure,
                round_even({_SCALE} * (figure - value), 0)::bigint as difference,
                (round_even({_SCALE} * figure, 0) - round_even({_SCALE} * value, 0))::bigint
                - difference
            from ({query}) as variants (variant, place_code, measure, year, figure)
            inner join ({ends}) using (place_code, measure, year)
            inner join outlook using (place_code, measure, year)
            where {among(variants)} and variants.year in ({years})
            """
        ):
            found[variant][code, measure] = tuple(figures)
    return found


def _doubts(source: Source) -> dict[str, list[Row]]:
    """A place's (measure, year, message). A doubt with no measure touches all its figures."""
    if source.offers("doubts", may_be_empty=True):
        query = "select distinct place_code, measure, year, message from doubts"
    else:
        query = "select distinct place_code, measure, null, doubt from outlook where doubt <> ''"
    return by_first(source.rows(f"{query} order by all"))


def _trusts(source: Source) -> dict[str, list[Row]]:
    """An area's hospitals, each with the reason, if any, that its sums leave it out."""
    if not source.offers("area_hospitals"):
        return {}
    query = "select area_code, provider_code, provider_name, why_left_out from area_hospitals"
    return by_first(source.rows(f"{query} order by area_code, provider_name"))
