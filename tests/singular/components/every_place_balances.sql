with accounts as (
    select * from {{ ref('place_components') }}
    where variant = 'updated'
),

lists as (
    select own.* from {{ ref('int_places__people') }} as own
    semi join {{ ref('int_components__shares') }} using (place_type, place_code)
),

-- The people of the projection itself, in each year that has one before it.
people as (
    select
        place_type,
        place_code,
        year,
        sum(list_sum(people)) as population,
        lag(sum(list_sum(people))) over (partition by place_type, place_code order by year)
            as earlier
    from lists
    where base_variant = 'updated' and component = 'population' and place_type <> 'served'
    group by place_type, place_code, year
    qualify earlier is not null
)

select
    place_type,
    place_code,
    year
from people
left join accounts using (place_type, place_code, year)
where
    {{ differs('accounts.population', 'people.population') }}
    or {{ differs(
        'people.earlier + accounts.births - accounts.deaths + accounts.net_migration',
        'people.population'
    ) }}
    or accounts.births < 0 or accounts.deaths < 0
