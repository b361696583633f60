select
    scenario as practice,
    first(measure order by is_activity) as measure,
    yearly_change,
    provider_code,
    from_year,
    to_year,
    bool_or(has_effect) as has_effect
from {{ ref('int_capacity__reach') }}
group by scenario, "row", yearly_change, provider_code, from_year, to_year
