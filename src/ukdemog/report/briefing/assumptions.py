"""What each scenario assumes, for a reader who has not seen the files behind it."""

from ukdemog.errors import listing
from ukdemog.report.briefing.words import financial_year, growth, rate
from ukdemog.source import Source

_MARTS = ("hospital_practices", "hospital_measures", "hospital_bases", "measures")
_TRENDS = {"beds_occupied": "beds", "admissions": "admissions"}


def of_past_trend(source: Source) -> str:
    if not source.offers("hospital_record"):
        return ""
    query = "select measure, yearly_trend from hospital_record where method = 'past_trend'"
    trends: dict[str, float | None] = dict(source.rows(query))
    starts = [
        f"{growth(1, 1 + trend)} a year for {what}"
        for name, what in _TRENDS.items()
        if (trend := trends.get(name)) is not None
    ]
    return f"It starts at {' and '.join(starts)}." if starts else ""


def of_practice(source: Source, practice: str, provider: str) -> str:
    """A user's rules that reach this trust."""
    if not all(map(source.offers, _MARTS)):
        return ""
    is_idle = "not has_effect" if source.has_column("hospital_practices", "has_effect") else "false"
    rules = source.rows(
        f"""
        select
            lower(coalesce(hospitals.label, activities.label)),
            yearly_change, from_year, to_year, provider_code is not null,
            hospitals.label is null, coalesce(to_year <= bases.base_year, false) or {is_idle}
        from hospital_practices
        left join hospital_measures as hospitals using (measure)
        left join measures as activities using (measure)
        left join (
            select measure, base_year from hospital_bases where provider_code = $2
        ) as bases using (measure)
        where practice = $1 and upper(coalesce(provider_code, $2)) = upper($2)
        order by 1, 5, 3 nulls first
        """,
        *(practice, provider),
    )
    said = [
        f"{label} by {rate(change)} a year"
        + (f" from {financial_year(first)}" if first else " after its latest figures")
        + (f" to {financial_year(last)}" if last else "")
        + ", at this trust" * is_own
        + " (as a type of activity, which moves no admissions or beds)" * is_activity
        + ", which does nothing, as none of those years is forecast" * does_nothing
        for label, change, first, last, is_own, is_activity, does_nothing in rules
    ]
    return f"On top of “unchanged”, “{practice}” changes {'; '.join(said) or 'only other trusts'}."


def of_plan(source: Source, variant: str, year: int) -> str:
    """How many homes a plan has, and where. Nothing, for any other variant."""
    if not source.rows("select 1 from variants where variant = $1 and origin = 'plan'", variant):
        return ""
    if not all(map(source.offers, ("housing_effect", "areas"))):
        return ""
    districts = source.rows(
        """
        select area_name, extra_dwellings from housing_effect inner join areas using (area_code)
        where variant = $1 and year = $2 and area_level = 'district'
        order by abs(extra_dwellings) desc, area_name
        """,
        *(variant, year),
    )
    homes = [f"{abs(n):,.0f} {'more' if n >= 0 else 'fewer'} in {name}" for name, n in districts]
    return f"By {year}, against recent building, its homes are {listing(homes, 5)}."
