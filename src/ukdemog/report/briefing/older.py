"""Stand-ins for the marts by place, where a warehouse is from an earlier release or part built."""

from ukdemog.report.places import TABLES
from ukdemog.source import Source

_SHARES = {
    "area_members": "select 'area', area_code, district_code, share from area_members",
    "catchment_shares": (
        "select 'provider', provider_code, area_code, avg(share) from catchment_shares group by all"
    ),
    "population_estimates": (
        "select distinct 'district', area_code, area_code, 1 from population_estimates"
    ),
}
_DOUBTS = {
    "hospital_bases": (
        "select 'provider', provider_code, measure, base_year, caveat from hospital_bases "
        "where caveat is not null"
    ),
    "providers": (
        "select 'provider', provider_code, null, null, strftime(closed_on, 'It closed on %-d %B "
        "%Y.') from providers where closed_on is not null"
    ),
}
_ESTIMATES = """
    select place_type, place_code, year, sum(share * population) as population
    from (select *, count(*) over (partition by place_type, place_code) as parts from ({shares})
        as shares (place_type, place_code, area_code, share))
    inner join population_estimates using (area_code)
    where place_type <> 'provider'
    group by all
    having count(distinct area_code) = max(parts)
"""


def stand_in(source: Source, mart: str) -> str | None:
    """The mart's name, or else a query with its columns. None where there are no such figures."""
    if source.is_built(mart):
        return mart if source.offers(mart, may_be_empty=True) else None
    if mart == "place_population":
        parts = [
            f"select '{kind}' as place_type, {key} as place_code, * exclude ({key}) from {people}"
            for kind, (people, _, key) in TABLES.items()
            if source.offers(people, may_be_empty=True)
        ]
        return f"({' union all by name '.join(parts)})" if parts else None
    if mart == "doubts":
        parts = [sql for name, sql in _DOUBTS.items() if source.offers(name)]
        columns = "place_type, place_code, measure, year, message"
        return f"({' union all '.join(parts)}) as doubts ({columns})" if parts else None
    if mart == "place_estimates" and source.offers("population_estimates"):
        shares = " union all ".join(sql for name, sql in _SHARES.items() if source.offers(name))
        return f"({_ESTIMATES.format(shares=shares)})"
    return None
