select
    variant,
    place_code as provider_code,
    mother_age,
    year,
    births
from {{ ref('int_places__births') }}
where place_type = 'provider'
