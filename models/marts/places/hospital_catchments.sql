select
    variant,
    place_code as provider_code,
    year,
    sum(population) as population
from {{ ref('int_places__members') }}
where place_type = 'provider'
group by all
