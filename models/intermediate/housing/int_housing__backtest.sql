with forecasts as (
    select
        backtest.* exclude (backtest.method, backtest.age_from, backtest.forecast),
        backtest.age_from as age,
        backtest.forecast as people,
        headship.rates[{{ cell('backtest.age_from') }}] as rate
    from {{ ref('int_updated__backtest') }} as backtest
    inner join {{ ref('int_housing__headship') }} as headship
        on backtest.area_code = headship.area_code
    where backtest.method = 'updated' and backtest.origin >= {{ var('housing_first_origin') }}
),

origins as (
    select
        area_code,
        year as origin,
        building.dwellings,
        building.recent_building,
        sum(estimates.population * headship.rates[{{ cell('estimates.age') }}]) as households
    from {{ ref('int_housing__building') }} as building
    inner join {{ ref('int_estimates__people') }} as estimates using (area_code, year)
    inner join {{ ref('int_housing__headship') }} as headship using (area_code)
    where
        year >= {{ var('housing_first_origin') }}
        and building.recent_building is not null and building.dwellings > 0
    group by all
),

cells as (
    select
        methods.method,
        forecasts.*,
        true as is_moved,
        origins.households / origins.dwellings * if(
            methods.method = 'housing_known',
            built.dwellings,
            origins.dwellings + origins.recent_building * (forecasts.year - forecasts.origin)
        ) - sum(forecasts.people * forecasts.rate)
            over (partition by methods.method, area_code, origin, year) as gap
    from forecasts
    inner join origins using (area_code, origin)
    inner join {{ ref('int_housing__building') }} as built using (area_code, year)
    cross join unnest(['housing_led', 'housing_known']) as methods (method)
)

select
    method,
    origin,
    year,
    area_code,
    sex,
    age as age_from,
    people * factor as forecast,
    actual
from ({{ housing_factors('cells', ['method', 'origin', 'year']) }})
