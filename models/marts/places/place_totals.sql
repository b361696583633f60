select
    variant,
    place_type,
    place_code,
    measure,
    year,
    adjusted as value,
    unadjusted,
    adjusted_low,
    adjusted_high,
    is_index,
    district_code
from {{ ref('int_measures__totals') }}
where place_type <> 'served'
