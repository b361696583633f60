with problems as (
    select message from {{ ref('int_health__missing_life_tables') }}
    union all
    select
        'The start year for health status is ' || settings.start_year || ', after the projection '
        || 'ends in '
        || max(runs.last_year)
        || '. Set the var health_start_year to that or earlier.'
    from {{ ref('int_projection__runs') }} as runs
    cross join {{ ref('int_health__settings') }} as settings
    where runs.country_code = {{ england() }}
    group by settings.start_year
    having settings.start_year > max(runs.last_year)
),

for_demand as (
    select * from problems
    where exists (select 1 from {{ ref('int_health__curves') }})
)

{{ refuse('for_demand') }}
