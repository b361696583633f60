select
    place_type,
    place_code,
    place_name,
    level
from {{ ref('int_places__directory') }}
order by place_type, place_code
