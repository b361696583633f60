select
    place_code as area_code,
    area_code as district_code,
    share,
    area_level
from {{ ref('int_area__shares') }}
order by 1, 2
