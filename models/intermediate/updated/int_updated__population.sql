select
    estimates.area_code,
    estimates.sex,
    estimates.age,
    estimates.year,
    estimates.population
from {{ ref('int_estimates__people') }} as estimates
inner join {{ ref('int_updated__districts') }} as districts
    on estimates.area_code = districts.area_code
where estimates.year between districts.first_year and districts.jump_off
union all
select
    forecast.area_code,
    forecast.sex,
    forecast.age,
    forecast.year,
    forecast.population
from {{ ref('int_updated__forecast') }} as forecast
inner join {{ ref('int_updated__districts') }} as districts
    on forecast.area_code = districts.area_code
where forecast.year >= districts.first_year
