-- depends_on: {{ ref('int_estimates__checks') }}
select
    estimates.area_code,
    estimates.sex,
    estimates.age,
    estimates.year,
    estimates.population,
    estimates.source
from {{ ref('stg_estimates') }} as estimates
inner join {{ ref('int_estimates__editions') }} as editions
    on
        estimates.source = editions.source and estimates.area_code = editions.area_code
        and estimates.year = editions.year
where editions.is_used
