with errors as (
    select * from {{ ref('int_capacity__errors') }}
    where error is not null and not is_pandemic
),

years as (
    select distinct
        measure,
        origin + horizon as known_by
    from errors
)

select
    errors.measure,
    errors.method,
    years.known_by,
    quantile_cont(abs(errors.error) / sqrt(errors.horizon), {{ var('population_interval_level') }})
        as spread,
    count(distinct errors.origin) as origins,
    max(errors.horizon) as longest_horizon
from errors
inner join
    years
    on errors.measure = years.measure and errors.origin + errors.horizon <= years.known_by
group by all
having count(*) >= {{ var('hospital_min_errors') }}
