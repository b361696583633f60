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

-- Demand is taken to err as the people who make most of it do, and births as young children.
measures as (
    select distinct
        measure,
        case kind
            when 'people' then measure
            when 'activity' then '65-84'
            when 'births' then '4-10'
            else 'all'
        end as age_band
    from {{ ref('int_measures__curves') }}
),

ahead as (
    select
        total.level,
        measures.measure,
        cast(horizons.horizon as integer) as horizon,
        horizons.horizon / total.horizon as spans,
        total.deviation as of_total,
        coalesce(band.deviation, oldest.deviation) as of_band
    from tested as total
    inner join tested as oldest on total.level = oldest.level and oldest.age_band = '85+'
    cross join measures
    cross join range(151) as horizons (horizon)
    left join tested as band on total.level = band.level and measures.age_band = band.age_band
    where total.age_band = 'all'
)

-- A band wanders by chance, and the total drifts on steadily, as building does.
select
    level,
    measure,
    horizon,
    spans > 1 as is_extrapolated,
    {{ level_deviations() }}
    * sqrt(pow(of_band, 2) * spans + pow(of_total, 2) * greatest(spans * (spans - 1), 0)) as width
from ahead
