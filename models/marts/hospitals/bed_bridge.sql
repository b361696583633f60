with opened as (
    select
        provider_code,
        arg_max(value, year) as beds
    from {{ ref('int_hospital__history') }}
    where measure = 'beds_open'
    group by provider_code
),

levels as (
    select
        forecast.*,
        -- Where no open beds are on file, the steps start from those that are occupied.
        coalesce(opened.beds, forecast.base) as open_today,
        forecast.base / {{ var('bed_occupancy') }} as needed_today,
        needed_today * exp(forecast.people_growth) as with_people,
        needed_today * exp(forecast.fixed_growth) as with_ageing,
        needed_today * exp(forecast.growth) as with_health
    from {{ ref('int_hospital__forecast') }} as forecast
    left join opened on forecast.provider_code = opened.provider_code
    where forecast.measure = 'beds_needed'
)

select
    variant,
    practice,
    provider_code,
    year,
    unnest(['open_today', 'occupancy', 'more_people', 'ageing', 'health', 'practice']) as step,
    unnest([
        open_today,
        needed_today - open_today,
        with_people - needed_today,
        with_ageing - with_people,
        with_health - with_ageing,
        value - with_health
    ]) as beds,
    unnest([1, 2, 3, 4, 5, 6]) as step_number
from levels
