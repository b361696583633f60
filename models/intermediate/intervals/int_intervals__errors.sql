with weights as (
    select
        kind = 'activity' as is_demand,
        measure,
        provider_code,
        -- Few of the oldest group are past 94.
        {{ by_backtest_group('weights', 94) }} as weights
    from {{ ref('int_measures__curves') }}
    where component = 'population' and kind <> 'hospital'
),

places as (
    select distinct
        place_type,
        place_code
    from {{ ref('int_intervals__sums') }}
),

-- A provider's own rates come before those for all.
chosen as (
    select
        places.*,
        weights.is_demand,
        weights.measure,
        weights.weights
    from places
    inner join weights
        on
            weights.provider_code is null
            or (places.place_type = 'provider' and places.place_code = weights.provider_code)
    qualify row_number() over (
        partition by places.place_type, places.place_code, weights.is_demand, weights.measure
        order by weights.provider_code nulls last
    ) = 1
),

totals as (
    select
        place_type,
        place_code,
        chosen.is_demand,
        chosen.measure,
        sums.origin,
        sums.year - sums.origin as horizon,
        sum(list_dot_product(sums.forecasts, chosen.weights)) as forecast,
        sum(list_dot_product(sums.actuals, chosen.weights)) as actual
    from {{ ref('int_intervals__sums') }} as sums
    inner join chosen using (place_type, place_code)
    group by all
)

select
    * exclude (forecast, actual),
    actual as size,
    ln(actual / forecast) as error
from totals
where forecast > 0 and actual > 0
