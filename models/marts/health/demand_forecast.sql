select
    variant,
    place_code as provider_code,
    activity_type,
    year,
    unadjusted,
    adjusted,
    adjusted_low,
    adjusted_high,
    {{ demand_is_an_index() }} as is_index
from {{ ref('int_health__provider_demand') }}
