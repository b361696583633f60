select
    variant,
    place_code as provider_code,
    activity_type,
    year,
    unadjusted,
    adjusted,
    adjusted_low,
    adjusted_high,
    not has_own_counts and '{{ var("catchment_method") }}' = 'provider_share' as is_index
from {{ ref('int_health__provider_demand') }}
