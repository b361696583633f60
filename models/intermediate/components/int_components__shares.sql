select
    *,
    {{ country_of('area_code') }} as country_code,
    count(distinct {{ country_of('area_code') }}) over place as nations,
    count(*) over (partition by place_type, place_code, {{ country_of('area_code') }}) as districts
from {{ ref('int_places__shares') }}
where not (
    place_type = 'area'
    and place_code in (select made.place_code from {{ ref('int_small_areas__members') }} as made)
)
window place as (partition by place_type, place_code)
