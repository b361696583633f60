select
    place_type,
    place_code,
    activity_type,
    year,
    value as demand,
    interval_lower,
    interval_upper,
    is_extrapolated,
    is_index,
    local_lower,
    local_upper
from {{ ref('int_intervals__ranges') }}
where
    variant = 'updated' and activity_type is not null and component <> 'households'
    and place_type <> 'served'
