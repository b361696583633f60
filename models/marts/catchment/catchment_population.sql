select
    variant,
    place_code as provider_code,
    sex,
    age,
    year,
    population
from {{ ref('int_places__population') }}
where place_type = 'provider'
