select
    place_type,
    place_code,
    youngest as age,
    year,
    population,
    interval_lower,
    interval_upper,
    is_extrapolated
from {{ ref('int_intervals__band_ranges') }}
where youngest = oldest and place_type <> 'served'
