with errors as (
    select * from {{ ref('int_intervals__errors') }}
    where horizon = 1
),

-- The last vantage sees every error, and sets today's intervals. Earlier ones are for scoring.
vantages as (
    select
        known_by,
        known_by = max(known_by) over () as is_today
    from (select distinct origin + 1 as known_by from errors) as years
),

records as (
    select
        vantages.known_by,
        vantages.is_today,
        errors.place_type,
        errors.place_code,
        errors.is_demand,
        errors.measure,
        count(*) as years,
        avg(errors.size) as size,
        avg(abs(errors.error)) as own_error
    from errors
    inner join vantages on errors.origin < vantages.known_by
    where vantages.is_today or not errors.is_demand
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
    window kind as (partition by known_by, place_type, is_demand, measure)
)

select
    * exclude (years, size, own_error),
    (
        years * own_error + {{ var('interval_own_years') }}
        * avg(own_error) over (partition by known_by, place_type, is_demand, measure, size_class)
    ) / (years + {{ var('interval_own_years') }}) as usual_error
from classed
