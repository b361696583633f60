with errors as (
    select * from {{ ref('int_pupils__errors') }}
),

measured as (
    select
        errors.is_authority,
        errors.series,
        years.known_by,
        errors.horizon,
        quantile_cont(abs(errors.error), {{ var('population_interval_level') }}) as width
    from errors
    inner join (select distinct past.origin + past.horizon as known_by from errors as past) as years
        on errors.origin + errors.horizon <= years.known_by
    group by all
    having
        count(*) >= {{ var('pupil_min_errors') }}
        and (
            errors.horizon = 1
            or count(distinct errors.origin) >= {{ var('interval_min_origins') }}
        )
),

-- Regions with too few errors of their own take those of authorities.
pools as (
    select measured.* replace (pools.is_authority as is_authority)
    from measured
    inner join unnest([true, false]) as pools (is_authority)
        on measured.is_authority or not pools.is_authority
    qualify measured.is_authority = min(measured.is_authority)
        over (partition by pools.is_authority, measured.series, measured.known_by)
),

-- Past the longest tested horizon, errors are taken to grow in step with the years.
ahead as (
    select
        pools.is_authority,
        pools.series,
        pools.known_by,
        cast(horizons.horizon as integer) as horizon,
        arg_max(pools.width * horizons.horizon / pools.horizon, pools.horizon) as past_width,
        max(pools.horizon) < horizons.horizon as is_extrapolated
    from pools
    inner join range(1, 11) as horizons (horizon) on pools.horizon <= horizons.horizon
    group by pools.is_authority, pools.series, pools.known_by, horizons.horizon
)

select
    * exclude (past_width),
    known_by = max(known_by) over () as is_today,
    sqrt(
        pow(max(past_width) over (partition by is_authority, series, known_by order by horizon), 2)
        + pow({{ level_deviations() }} * {{ var('pupil_shock') }} * horizon, 2)
    ) as half_width
from ahead
