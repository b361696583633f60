with years as (
    select
        area_code,
        jump_off,
        cast(unnest(generate_series(jump_off, last_year)) as integer) as year
    from {{ ref('int_updated__districts') }}
),

carried_on as (
    select
        years.*,
        known.recent_building,
        years.year = known.year as is_known,
        known.dwellings
        + if(years.year = known.year, 0, known.recent_building * (years.year - known.year))
            as dwellings
    from years
    asof left join {{ ref('int_housing__building') }} as known
        on years.area_code = known.area_code and years.year >= known.year
),

households as (
    select
        people.area_code,
        people.year,
        sum(people.population) as people,
        sum(people.population * headship.rates[{{ cell('people.age') }}]) as households
    from {{ ref('int_updated__population') }} as people
    inner join {{ ref('int_housing__headship') }} as headship
        on people.area_code = headship.area_code
    group by all
)

select
    carried_on.*,
    households.households,
    arg_min(households.households / carried_on.dwellings, carried_on.year) over district
        as households_a_dwelling,
    arg_min(households.people / carried_on.dwellings, carried_on.year) over district
        as people_a_dwelling
from carried_on
inner join households using (area_code, year)
window district as (partition by area_code)
qualify bool_and(coalesce(carried_on.dwellings > 0, false)) over district
