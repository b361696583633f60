select
    scenario as practice,
    case when is_activity then subject else measure end as measure,
    yearly_change,
    provider_code,
    from_year,
    to_year
from {{ ref('int_capacity__rules') }}
