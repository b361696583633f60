select
    scenario as practice,
    if(is_activity, subject, measure) as measure,
    yearly_change,
    provider_code,
    from_year,
    to_year
from {{ ref('int_capacity__rules') }}
