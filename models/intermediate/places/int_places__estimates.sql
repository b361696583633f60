select
    place_type,
    place_code,
    year,
    sum(list_sum(people)) as population
from {{ ref('int_places__people') }}
where component = 'estimates'
group by all
