select * from {{ ref('int_places__members') }}
union all
select
    members.variant,
    'small_area' as place_type,
    own.area_code as place_code,
    own.district_code,
    members.year,
    list_sum({{ small_area_people('districts.people', 'own.shares', 'ahead.steps') }})
        as population,
    members.district_population
from {{ small_area_bases() }} as own
inner join {{ ref('int_places__members') }} as members
    on own.district_code = members.place_code and members.place_type = 'district'
inner join {{ ref('int_projection__district_base') }} as districts
    on
        own.district_code = districts.area_code and members.variant = districts.base_variant
        and members.year = districts.year and districts.component = 'population'
inner join {{ ref('int_small_areas__steps') }} as ahead
    on {{ steps_to('districts.year', 'ahead', 'own') }}
