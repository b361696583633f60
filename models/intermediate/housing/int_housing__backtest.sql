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

-- What was then built, as the plan that a user would have written.
built as (
    select
        origins.*,
        later.year,
        later.dwellings as later_dwellings,
        later.dwellings - lag(later.dwellings, 1, origins.dwellings) over series as homes,
        later.year - lag(later.year, 1, origins.origin) over series as years
    from origins
    inner join {{ ref('int_housing__building') }} as later
        on origins.area_code = later.area_code and origins.origin < later.year
    window series as (partition by origins.area_code, origins.origin order by later.year)
),

stocks as (
    select
        methods.method,
        built.area_code,
        built.origin,
        built.year,
        methods.method = 'housing_plan' as is_plan,
        built.households / built.dwellings as households_a_dwelling,
        if(
            methods.method = 'housing_led',
            built.dwellings + built.recent_building * (built.year - built.origin),
            built.later_dwellings
        ) as dwellings,
        {{ extra_dwellings(
            'built.homes', 'true', 'built.recent_building * built.years',
            'methods.method, built.area_code, built.origin', 'built.year'
        ) }} as extra_dwellings
    from built
    cross join unnest(['housing_led', 'housing_known', 'housing_plan']) as methods (method)
),

cells as (
    select
        forecasts.*,
        stocks.* exclude (stocks.area_code, stocks.origin, stocks.year)
    from forecasts
    inner join stocks using (area_code, origin, year)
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
