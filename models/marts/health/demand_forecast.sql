select
    variant,
    place_code as provider_code,
    activity_type,
    year,
    unadjusted,
    adjusted,
    adjusted_low,
    adjusted_high,
    is_index
from {{ ref('int_measures__totals') }}
where place_type = 'provider' and activity_type is not null and component <> 'households'
