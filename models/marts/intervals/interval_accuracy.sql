{% set level = var('population_interval_level') %}

with errors as materialized (
    select * from {{ ref('int_intervals__errors') }}
    where is_scored and measure in (
        select bands.age_band from {{ ref('age_bands') }} as bands
        where bands.is_main
    )
),

trials as materialized (
    select trials.* from {{ ref('int_intervals__trials') }} as trials
    semi join errors on trials.measure = errors.measure
    where not trials.is_extrapolated and trials.place_type <> 'served'
),

vantages as (
    select distinct
        origin,
        horizon
    from trials
),

plain as (
    select
        vantages.*,
        errors.place_type,
        quantile_cont(abs(errors.error), {{ level }}) as plain_width,
        quantile_cont(abs(errors.local_error), {{ level }}) as plain_local_width
    from errors
    inner join vantages
        on errors.horizon = vantages.horizon and errors.origin + errors.horizon <= vantages.origin
    group by all
),

paired as (
    select
        trials.*,
        plain.plain_width,
        plain.plain_local_width
    from trials
    inner join plain using (origin, horizon, place_type)
)

select
    place_type,
    measure as age_band,
    horizon as horizon_years,
    avg(cast(abs(error) <= half_width as integer)) as coverage,
    100 * avg({{ interval_score('half_width', 'error') }}) as interval_score,
    100 * avg({{ interval_score('plain_width', 'error') }}) as baseline_score,
    count(*) as forecasts,
    avg(cast(abs(local_error) <= local_width as integer)) as local_coverage,
    100 * avg({{ interval_score('local_width', 'local_error') }}) as local_score,
    100 * avg({{ interval_score('plain_local_width', 'local_error') }})
    filter (where local_width is not null) as local_baseline_score
from paired
group by all
order by all
