with shares as (
    select * from {{ ref('int_area__shares') }}
    where place_code <> area_code
)

{{ place_base('shares', 'place_code') }}
