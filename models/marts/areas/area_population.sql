select
    variant,
    place_code as area_code,
    sex,
    age,
    year,
    population
from {{ ref('int_places__population') }}
where place_type = 'area'
