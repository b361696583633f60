select
    variant,
    place_code as area_code,
    activity_type,
    year,
    unadjusted,
    adjusted,
    adjusted_low,
    adjusted_high
from {{ ref('int_measures__totals') }}
where place_type = 'district' and activity_type is not null and component <> 'households'
