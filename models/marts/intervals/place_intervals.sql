select
    variant,
    place_type,
    place_code,
    measure,
    year,
    value,
    interval_lower,
    interval_upper,
    local_lower,
    local_upper,
    is_extrapolated,
    is_index
from {{ ref('int_intervals__ranges') }}
where place_type <> 'served'
