with errors as (
    select * from {{ ref('int_hospital__errors') }}
    where not is_pandemic
),

years as (
    select distinct
        measure,
        origin + horizon as known_by
    from errors
),

known as (
    select
        errors.*,
        years.known_by
    from errors
    inner join years
        on errors.measure = years.measure and errors.origin + errors.horizon <= years.known_by
),

horizons as (
    select
        measure,
        method,
        known_by,
        horizon,
        count(distinct origin) as origins
    from known
    group by all
),

tested as (
    select
        measure,
        method,
        known_by,
        max(origins) as origins,
        coalesce(max(horizon) filter (where origins >= {{ var('interval_min_origins') }}), 0)
            as longest_horizon
    from horizons
    group by all
),

measured as (
    select
        measure,
        method,
        known_by,
        list_position({{ hospital_pools() }}, pool) as rank,
        quantile_cont(
            abs(error) / scale / {{ error_growth('measure', 'horizon') }},
            {{ var('population_interval_level') }}
        ) as spread
    from known
    group by all
    having count(*) >= {{ var('hospital_min_errors') }}
)

-- A pool with too few errors, as England's is, borrows those of the next smaller places.
select
    tested.*,
    pools.pool,
    arg_max(measured.spread, measured.rank) as spread
from tested
inner join measured using (measure, method, known_by)
inner join unnest({{ hospital_pools() }}) as pools (pool)
    on measured.rank <= list_position({{ hospital_pools() }}, pools.pool)
group by all
