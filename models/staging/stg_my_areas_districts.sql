select
    place_code,
    area_code
from {{ ref('raw_my_areas') }}
