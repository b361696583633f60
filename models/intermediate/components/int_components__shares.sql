select
    *,
    {{ country_of('area_code') }} as country_code,
    count(distinct {{ country_of('area_code') }}) over place as nations,
    count(*) over (partition by place_type, place_code, {{ country_of('area_code') }}) as districts
from {{ ref('int_places__shares') }}
where
    place_type <> 'area'
    or place_code not in (select made.place_code from {{ ref('int_small_areas__members') }} as made)
window place as (partition by place_type, place_code)
