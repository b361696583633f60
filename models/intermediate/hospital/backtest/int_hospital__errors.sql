with history as (
    select
        published.*,
        figures.curve
    from {{ ref('int_hospital__published') }} as published
    inner join {{ ref('hospital_figures') }} as figures on published.measure = figures.measure
    where published.measure = figures.follows and published.value > 0
),

pairs as (
    select
        provider_code,
        measure,
        earlier.curve,
        earlier.year as origin,
        later.year - earlier.year as horizon,
        earlier.value as base,
        later.value as actual
    from history as earlier
    inner join history as later using (provider_code, measure)
    where earlier.year < later.year
),

-- The backtest of people stops at the last estimates. Past them its mean growth is carried on.
forecasts as (
    select
        pairs.* exclude (curve),  -- noqa: RF02
        methods.method,
        pairs.base * exp({{ change_under(
            'methods.method',
            "pairs.curve in ('bed_days', 'births')",
            'growth.yearly_growth * pairs.horizon',
            faded('trends.yearly_trend', 'pairs.horizon')
        ) }}) as forecast
    from pairs
    asof inner join {{ ref('int_hospital__past_growth') }} as growth
        on
            pairs.provider_code = growth.provider_code and pairs.curve = growth.curve
            and pairs.origin = growth.origin and pairs.horizon >= growth.horizon
    asof left join {{ ref('int_hospital__trends') }} as trends
        on pairs.measure = trends.measure and pairs.origin >= trends.known_by
    cross join unnest(['no_change', 'unchanged', 'past_trend', 'central']) as methods (method)
),

places as (
    select
        provider_code,
        provider_code as place_code,
        'trust' as pool
    from forecasts
    group by provider_code
    union all
    select
        provider_code,
        area_code as place_code,
        pool
    from {{ ref('int_hospital__members') }}
)

select
    places.place_code,
    places.pool,
    forecasts.measure,
    forecasts.method,
    forecasts.origin,
    forecasts.horizon,
    {{ is_pandemic('forecasts.origin') }}
    or {{ is_pandemic('forecasts.origin + forecasts.horizon') }} as is_pandemic,
    sum(forecasts.base) as base,
    ln(sum(forecasts.actual) / sum(forecasts.base)) as change,
    ln(sum(forecasts.actual) / sum(forecasts.forecast)) as error,
    if(places.pool = 'trust', max(scales.scale), 1) as scale
from forecasts
inner join places on forecasts.provider_code = places.provider_code
left join {{ ref('int_hospital__scales') }} as scales
    on
        forecasts.provider_code = scales.provider_code and forecasts.measure = scales.measure
        and forecasts.origin = scales.year
where forecasts.forecast is not null
group by
    places.place_code, places.pool, forecasts.measure, forecasts.method, forecasts.origin,
    forecasts.horizon
