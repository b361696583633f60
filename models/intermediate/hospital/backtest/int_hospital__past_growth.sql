with curves as (
    select
        curve,
        horizon,
        {{ by_backtest_group('fixed_weights', 94) }} as fixed_weights,
        {{ by_backtest_group('weights', 94) }} as weights
    from {{ ref('int_hospital__weights_ahead') }}
    where curve in (select figures.curve from {{ ref('hospital_figures') }} as figures)
),

mixes as (
    select
        provider_code,
        curve,
        {{ by_backtest_group('mix', 94) }} as mix
    from {{ ref('int_hospital__mixes') }}
    where mix is not null
),

patients as (
    select
        sums.place_code as provider_code,
        names.curve,
        sums.origin,
        sums.year,
        {{ with_mix('sums.forecasts', 'mixes.mix') }} as forecasts,
        {{ with_mix('sums.actuals', 'mixes.mix') }} as actuals
    from {{ ref('int_intervals__sums') }} as sums
    cross join (select distinct curve from curves) as names
    semi join {{ ref('int_hospital__published') }} as published
        on sums.place_code = published.provider_code and sums.year >= published.year
    left join mixes on sums.place_code = mixes.provider_code and names.curve = mixes.curve
    where sums.place_type = 'served'
),

demand as (
    select
        patients.provider_code,
        patients.curve,
        patients.origin,
        patients.year,
        list_inner_product(patients.forecasts, curves.weights) as forecast,
        list_inner_product(patients.actuals, curves.fixed_weights) as actual
    from patients
    inner join curves
        on patients.curve = curves.curve and patients.year - patients.origin = curves.horizon
),

starts as (
    select
        provider_code,
        curve,
        year as origin,
        avg(actual) as at_origin
    from demand
    group by all
)

select
    provider_code,
    curve,
    origin,
    demand.year - origin as horizon,
    ln(demand.forecast / starts.at_origin) / horizon as yearly_growth
from demand
inner join starts using (provider_code, curve, origin)
where starts.at_origin > 0 and demand.forecast > 0
