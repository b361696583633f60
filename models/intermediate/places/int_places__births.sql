select
    births.variant,
    births.place_type,
    births.place_code,
    mothers.age as mother_age,
    births.year,
    births.people[mothers.cell] as births
from {{ ref('int_places__variants') }} as births
cross join {{ sexes_and_ages() }} as mothers
where births.component = 'births' and mothers.sex = 'female' and mothers.age between 15 and 44
