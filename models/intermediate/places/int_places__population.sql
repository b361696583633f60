select
    people.variant,
    people.place_type,
    people.place_code,
    cells.sex,
    cells.age,
    people.year,
    people.people[cells.cell] as population
from {{ ref('int_places__variants') }} as people
cross join {{ sexes_and_ages() }} as cells
where people.component = 'population'
