with history as (
    select
        published.*,
        figures.curve
    from {{ ref('int_hospital__published') }} as published
    inner join {{ ref('hospital_figures') }} as figures on published.measure = figures.measure
    where published.measure = figures.follows and published.value > 0
),

-- England's curves, as a trust's own mix of ages is known only from later years.
curves as (
    select
        curve,
        {{ by_backtest_group('rates', 94) }} as weights
    from {{ ref('int_hospital__england') }}
),

demand as (
    select
        sums.place_code as provider_code,
        curves.curve,
        sums.origin,
        sums.year,
        sum(list_inner_product(sums.forecasts, curves.weights)) as forecast,
        sum(list_inner_product(sums.actuals, curves.weights)) as actual
    from {{ ref('int_intervals__sums') }} as sums
    cross join curves
    where
        sums.place_type = 'provider'
        and sums.place_code in (select history.provider_code from history)
    group by all
),

starts as (
    select
        provider_code,
        curve,
        year as origin,
        avg(actual) as at_origin
    from demand
    group by all
),

-- The backtest of people stops at the last estimates. Past them its mean growth is carried on.
pairs as (
    select
        earlier.provider_code,
        earlier.measure,
        earlier.year as origin,
        later.year - earlier.year as horizon,
        ln(later.value / earlier.value) as change,
        arg_max(ln(demand.forecast / starts.at_origin) / (demand.year - demand.origin), demand.year)
        * (later.year - earlier.year) as demography,
        {{ is_pandemic('earlier.year') }} or {{ is_pandemic('later.year') }} as is_pandemic
    from history as earlier
    inner join history as later
        on
            earlier.provider_code = later.provider_code and earlier.measure = later.measure
            and earlier.year < later.year
    inner join starts
        on
            earlier.provider_code = starts.provider_code and earlier.curve = starts.curve
            and earlier.year = starts.origin
    inner join demand
        on
            starts.provider_code = demand.provider_code and starts.curve = demand.curve
            and starts.origin = demand.origin and later.year >= demand.year
    where starts.at_origin > 0 and demand.forecast > 0
    group by
        earlier.provider_code, earlier.measure, earlier.year, later.year, earlier.value, later.value
)

select
    pairs.* exclude (pairs.demography),
    unnest(['no_change', 'unchanged', 'past_trend']) as method,
    unnest([
        pairs.change,
        pairs.change - pairs.demography,
        pairs.change - pairs.demography - {{ faded('trends.yearly_trend', 'pairs.horizon') }}
    ]) as error
from pairs
asof left join {{ ref('int_capacity__trends') }} as trends
    on pairs.measure = trends.measure and pairs.origin >= trends.known_by
