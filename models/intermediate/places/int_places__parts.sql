with made_of_small_areas as (
    select * from {{ ref('int_small_areas__members') }}
)

select * from {{ ref('int_places__shares') }}
where
    -- A district is already stored, and so is the county that is only that district.
    (place_code <> area_code or place_type in ('provider', 'served'))
    and not (
        place_type = 'area'
        and place_code in (select made.place_code from made_of_small_areas as made)
    )
union all by name
select
    'area' as place_type,
    place_code,
    area_code,
    share
from made_of_small_areas
