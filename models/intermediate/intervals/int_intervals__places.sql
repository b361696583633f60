with errors as (
    select * from {{ ref('int_intervals__errors') }}
    where horizon = 1
),

-- The last vantage sees every error, and sets today's intervals. Earlier ones are for scoring.
vantages as (
    select
        known_by,
        max(known_by) over () - known_by as years_left,
        years_left = 0 as is_today
    from (select distinct origin + 1 as known_by from errors) as years
),

records as (
    select
        vantages.known_by,
        vantages.is_today,
        vantages.years_left,
        errors.place_type,
        errors.place_code,
        errors.measure,
        sum(pow({{ var('interval_memory') }}, vantages.known_by - errors.origin - 1)) as years,
        avg(errors.size) as size,
        sum(
            pow({{ var('interval_memory') }}, vantages.known_by - errors.origin - 1)
            * abs(errors.local_error)
        ) as summed_error
    from errors
    inner join vantages on errors.origin < vantages.known_by
    where vantages.is_today or errors.is_scored
    group by all
    having count(*) >= {{ var('interval_min_origins') }}
),

classed as (
    select
        *,
        (row_number() over (kind order by size, place_code) - 1)
        * least(greatest(count(*) over kind // {{ var('interval_class_places') }}, 1), 3)
        // count(*) over kind as size_class
    from records
    window kind as (partition by known_by, place_type, measure)
)

select
    * exclude (years, summed_error),
    dense_rank() over (order by known_by, place_type, measure) as pool,
    (
        summed_error + {{ var('interval_own_years') }}
        * avg(summed_error / years)
            over (partition by known_by, place_type, measure, size_class)
    ) / (years + {{ var('interval_own_years') }}) as usual_error
from classed
