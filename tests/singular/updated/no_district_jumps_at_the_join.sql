with estimated as (
    select
        area_code,
        year,
        sum(population) as people,
        abs(sum(population) - lag(sum(population)) over (partition by area_code order by year))
            as change
    from {{ ref('population_estimates') }}
    group by area_code, year
),

past as (
    select
        estimated.area_code,
        districts.jump_off,
        arg_max(estimated.people, estimated.year) as people,
        coalesce(max(estimated.change), 0) as largest_change
    from estimated
    inner join {{ ref('int_updated__districts') }} as districts
        on estimated.area_code = districts.area_code
    where estimated.year <= districts.jump_off
    group by all
)

select
    past.area_code,
    past.people as at_jump_off,
    list_sum(ahead.people) as a_year_later
from past
inner join {{ ref('int_projection__district_base') }} as ahead
    on past.area_code = ahead.area_code and past.jump_off + 1 = ahead.year
where
    ahead.base_variant = 'updated' and ahead.component = 'population'
    and abs(list_sum(ahead.people) - past.people)
    > past.largest_change + {{ var('updated_join_tolerance') }} * past.people
