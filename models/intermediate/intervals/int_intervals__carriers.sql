select
    places.place_type,
    places.place_code,
    if(places.place_type = 'small_area', places.level, own.level) as level,
    coalesce(places.estimate_year, own.estimate_year) as estimate_year,
    if(places.place_type = 'small_area', 1, own.small_share) as small_share
from {{ ref('int_places__directory') }} as places
left join {{ ref('int_intervals__own_areas') }} as own
    on places.place_type = 'area' and places.place_code = own.place_code
where places.place_type = 'small_area' or own.place_code is not null
order by places.place_code
