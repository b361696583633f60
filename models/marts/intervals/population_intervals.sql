select
    place_type,
    place_code,
    measure as age_band,
    year,
    value as population,
    interval_lower,
    interval_upper,
    is_extrapolated,
    local_lower,
    local_upper
from {{ ref('int_intervals__ranges') }}
where
    variant = 'updated' and kind = 'people' and component = 'population'
    and place_type <> 'served'
    and measure in (
        select bands.age_band from {{ ref('age_bands') }} as bands
        where bands.is_main
    )
