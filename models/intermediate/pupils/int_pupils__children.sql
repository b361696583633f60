with people as (
    select
        areas.area_code,
        people.year,
        people.people
    from {{ ref('int_places__people') }} as people
    inner join {{ ref('int_pupils__areas') }} as areas
        on people.place_type = areas.place_type and people.place_code = areas.area_code
    where
        people.component = 'estimates'
        or (people.component = 'population' and people.base_variant = 'updated')
    qualify people.component = max(people.component)
        over (partition by areas.area_code, people.year)
)

select
    people.area_code,
    people.year,
    groups.year_group,
    {{ children_of('people.people', 'groups.year_group') }} as children
from people
cross join {{ year_groups() }} as groups
