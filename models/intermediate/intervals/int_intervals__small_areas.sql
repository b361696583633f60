with errors as (
    select
        level,
        horizon,
        unnest(errors) as band
    from {{ ref('int_small_areas__backtest') }}
),

measured as (
    select
        level,
        band['age_band'] as age_band,
        horizon,
        quantile_cont(abs(band['error']), 0.9) / {{ normal_deviations(0.9) }} as deviation
    from errors
    group by level, band['age_band'], horizon
    having count(*) >= {{ var('small_area_min_forecasts') }}
    qualify horizon = max(horizon) over (partition by level)
),

tested as (
    select * from measured
    union all by name
    select past.* from {{ ref('small_area_errors') }} as past
    anti join measured on past.level = measured.level
),

-- Births are taken to err as young children do, and households as all people.
measures as (
    select
        measure,
        case
            when is_births then map(['4-10'], [1])
            when is_demand then shares
            when measure in ('households', 'homes_needed') then map(['all'], [1])
            else map([measure], [1])
        end as shares
    from {{ ref('int_intervals__measures') }}
    where provider_code is null
),

parts as (
    select
        measure,
        unnest(map_keys(shares)) as age_band,
        unnest(map_values(shares)) as share
    from measures
),

-- A small area's bands share the error of its total, and the rest of each is its own.
mixed as (
    select
        total.level,
        parts.measure,
        total.horizon,
        pow(total.deviation, 2) as of_total,
        of_total + sum(
            pow(parts.share, 2) * (pow(coalesce(band.deviation, oldest.deviation), 2) - of_total)
        ) as of_measure
    from tested as total
    inner join tested as oldest on total.level = oldest.level and oldest.age_band = '85+'
    cross join parts
    left join tested as band on total.level = band.level and parts.age_band = band.age_band
    where total.age_band = 'all'
    group by total.level, parts.measure, total.horizon, total.deviation
),

ahead as (
    select
        mixed.* replace (cast(horizons.horizon as integer) as horizon),
        horizons.horizon / mixed.horizon as spans
    from mixed
    cross join range(151) as horizons (horizon)
)

-- A band wanders by chance, and the total drifts on steadily, as building does.
select
    level,
    measure,
    horizon,
    spans > 1 as is_extrapolated,
    {{ level_deviations() }}
    * sqrt(of_measure * spans + of_total * greatest(spans * (spans - 1), 0)) as width
from ahead
