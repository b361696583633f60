"""Naming and ordering the types of activity."""

from ukdemog.source import Source

NEEDS = (
    "NHS England’s HES file or your own activity_counts.csv, with hsa_metalog_parameters.json, "
    "in health/"
)
# The share of a trust's beds above which its maternity beds are among its leading figures.
MUCH_MATERNITY = 1 / 3
OWN_MIX = (
    "This trust’s patients differ in age from most hospitals’, so its forecasts follow its own mix "
    "of ages. Demand at England’s rates would count care that it does not give"
)
# NHS England's headings. The first four are those that a planner looks for first.
HES = {
    "FAE": "Hospital admissions",
    "EMERGENCY": "Emergency admissions",
    "FCE_DAY_CASES": "Day cases",
    "Attended_Appointments": "Outpatient attendances",
    "FCE": "Consultant episodes",
    "FCEs_With_Procedure": "Episodes with a procedure",
    "Ordinary_Admission_Episodes": "Ordinary episodes",
    "FCE_DAY_WITH_PROCEDURE": "Day cases with a procedure",
    "Total_Appointments": "Outpatient appointments",
    "DNA_Appointments": "Missed appointments",
    "First_Attendance": "First attendances",
    "Follow_Up_Attendance": "Follow-up attendances",
}
_LEADING = list(HES)[:4]


def specialists(source: Source) -> set[str]:
    """The trusts whose patients' ages are so unlike England's that its rates would mislead."""
    if not source.offers("hospital_bases"):
        return set()
    # Every trust's episodes follow its own ages.
    query = "select provider_code from hospital_bases where measure <> 'episodes' and basis like $1"
    return set(source.column(query, "England%own episodes by age"))


def activity_labels(source: Source, provider: str | None = None) -> dict[str, str]:
    """Labels by type: the provider's own counts first, then the most telling national ones."""
    rows = source.rows(
        """
        select activity_type, min(first_age), count(provider_code) > 0, count(counts_year) > 0
        from activity_rates
        where $1::varchar is null or coalesce(provider_code, $1) = $1
        group by all
        """,
        provider,
    )

    def rank(name: str, _: int, is_own: bool, is_counted: bool) -> tuple[object, ...]:
        lead = _LEADING.index(name) if name in _LEADING else len(_LEADING)
        return not (provider and is_own), lead, name in HES, not is_counted, name.casefold()

    plain: dict[str, str] = {}
    if source.offers("measures"):
        plain = dict(source.rows("select measure, label from measures where kind = 'activity'"))
    return {
        name: plain.get(name)
        or (HES.get(name) or name) + (f", ages {first_age}+" if first_age else "")
        for name, first_age, *_ in sorted(rows, key=lambda row: rank(*row))
    }
