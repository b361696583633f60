select
    activity_type,
    provider_code,
    sex,
    age,
    case when is_covered then rate else 0 end as rate,
    first_age,
    counts_year,
    population_source
from {{ ref('int_health__rates') }}
order by activity_type, provider_code nulls first, sex, age
