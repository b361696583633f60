"""What each scenario assumes, for a reader who has not seen the files behind it."""

from typing import Any

from ukdemog.errors import listing
from ukdemog.report.briefing import small_areas
from ukdemog.report.briefing.members import district_shares
from ukdemog.report.briefing.words import financial_year, growth, is_visible, more_or_fewer, rate
from ukdemog.report.places import Place
from ukdemog.source import Source

_MARTS = ("hospital_practices", "hospital_measures", "hospital_bases", "measures")
_NO_BEDS = ("admissions", "episodes", "day_cases")
_STREAMS = ("emergency_admissions", "planned_admissions")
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
    return f"The past trend starts at {' and '.join(starts)}." if starts else ""


def of_practice(source: Source, practice: str, provider: str | None) -> str:
    """A user's rules that reach this trust, or all of them for an area."""
    if not all(map(source.offers, _MARTS)):
        return ""
    rules = source.connection.sql(
        """
        select
            rules.*,
            lower(coalesce(hospitals.label, activities.label, replace(measure, '_', ' '))) as label,
            activities.label is not null and hospitals.label is null as is_activity,
            bases.base_year
        from hospital_practices as rules
        left join hospital_measures as hospitals using (measure)
        left join measures as activities using (measure)
        left join (
            select measure, base_year from hospital_bases where provider_code = $2
        ) as bases using (measure)
        where practice = $1 and coalesce(upper(provider_code) = upper($2), true)
        order by label, provider_code nulls first, from_year nulls first
        """,
        params=[practice, provider],
    ).to_arrow_table()
    said = "; ".join(map(_rule, rules.to_pylist())) or "only other trusts"
    return f"On top of “unchanged”, “{practice}” changes {said}."


def _rule(rule: dict[str, Any]) -> str:
    """A warehouse from an earlier release lacks the columns that are read with `get`."""
    first, last, total = rule["from_year"], rule["to_year"], rule.get("change")
    size = f"{rate(rule['yearly_change'])} a year" if total is None else f"{rate(total)} in all,"
    text = f"{rule['label']} by {size}"
    text += f" from {financial_year(first)}" if first else " after its latest figures"
    if last and (total is None or last != first):
        text += f" to {financial_year(last)}"
    if rule["provider_code"]:
        text += f", at {rule['provider_code']}"
    if rule["is_activity"] or rule["measure"] in _NO_BEDS:
        text += ", which moves no beds"
    if rule["measure"] in _STREAMS and (stay := rule.get("relative_stay")) is not None:
        text += f", taking those patients to stay {stay:.0%} as long as the mean"
        text += " (admissions that can be avoided are usually shorter)" * (stay == 1)
    if not rule.get("has_effect", True) or (last and last <= (rule["base_year"] or 0)):
        text += ", which does nothing here, as none of those years is forecast"
    return text


def of_plan(source: Source, place: Place, variant: str, year: int) -> str:
    """How many homes a plan has, the place's own first. Nothing, for any other variant."""
    if not source.rows("select 1 from variants where variant = $1 and origin = 'plan'", variant):
        return ""
    if not all(map(source.offers, ("housing_effect", "areas"))):
        return ""
    districts = source.rows(
        """
        select area_name, extra_dwellings from housing_effect inner join areas using (area_code)
        where variant = $1 and year = $2 and area_level = 'district'
        order by not list_contains($3, area_code), abs(extra_dwellings) desc, area_name
        """,
        *(variant, year, list(district_shares(source, place))),
    )
    homes = listing((f"{more_or_fewer(n, 'homes').lower()} in {name}" for name, n in districts), 5)
    whole = f"against recent building, its homes are {homes}."
    parts = small_areas.parts_of(source, place)
    if not parts or (sites := small_areas.planned_homes(source, variant, year)) is None:
        return f"By {year}, {whole}"
    own = sum(share * sites.get(code, 0) for code, share in parts.items())
    where = place.name if place.place_type == "small_area" else f"the small areas of {place.name}"
    size = f"{more_or_fewer(own, 'homes')} homes" if is_visible(own, "homes") else "no site"
    return f"By {year} the plan has {size} in {where}. In all, {whole}"
