-- A null age is the whole band.
with cells as (
    select
        backtest.* exclude (age_from),
        unnest([backtest.age_from, null]) as age_from,
        bands.age_band,
        backtest.year - backtest.origin as horizon
    from {{ ref('int_updated__backtest') }} as backtest
    inner join {{ ref('age_bands') }} as bands
        on backtest.age_from between bands.youngest and bands.oldest
    where
        backtest.method = 'updated' and backtest.has_trend and bands.is_main
        and bands.age_band <> 'all'
),

-- Less the nation's error, which at long horizons is one or two events.
errors as (
    select
        age_band,
        age_from,
        horizon,
        abs(
            ln(sum(actual) / sum(forecast))
            - ln(sum(sum(actual)) over nation / sum(sum(forecast)) over nation)
        ) as error
    from cells
    group by area_code, origin, horizon, age_band, age_from
    having sum(actual) > 0 and sum(forecast) > 0
    window nation as (partition by origin, horizon, age_band, age_from)
),

ratios as (
    select
        age_band,
        age_from,
        horizon,
        avg(error) / nullif(
            max(avg(error)) filter (where age_from is null) over (partition by age_band, horizon), 0
        ) as ratio,
        max(horizon) over () as longest_horizon
    from errors
    group by age_band, age_from, horizon
)

select
    ratios.age_band,
    cast(ages.age as integer) as age,
    ratios.horizon,
    ratios.longest_horizon,
    greatest(arg_max(ratios.ratio, ratios.age_from), 1) as widening
from ratios
inner join {{ ref('age_bands') }} as bands on ratios.age_band = bands.age_band
inner join generate_series(0, 100) as ages (age)
    on ages.age between ratios.age_from and bands.oldest
group by all
