{% set variant = least_of('int_hospital__area_sums', 'variant') %}

with summed as (
    select
        forecast.practice,
        members.area_code,
        forecast.measure,
        forecast.year,
        sum(forecast.value) as value
    from {{ ref('hospital_forecast') }} as forecast
    inner join {{ ref('area_hospitals') }} as members
        on forecast.provider_code = members.provider_code
    where forecast.variant = {{ variant }} and forecast.measure in ('beds_needed', 'admissions')
    group by all
)

select
    area_code,
    practice,
    measure,
    year
from {{ ref('area_hospital_forecast') }} as areas
left join summed using (practice, area_code, measure, year)
where
    areas.variant = {{ variant }} and measure in ('beds_needed', 'admissions')
    and {{ differs('areas.value', 'summed.value') }}
