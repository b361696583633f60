with people as (
    select
        *,
        substring(place_code, 2, 2) = '01' as is_rough
    from {{ ref('int_places__variants') }}
    where place_type = 'small_area' and component = 'population'
)

select
    people.variant,
    people.place_code as area_code,
    cells.sex,
    cells.age,
    people.year,
    people.people[cells.cell] as population,
    people.district_code,
    people.is_rough
from people
cross join {{ sexes_and_ages() }} as cells
