{{ config(meta={'ignores_what_ifs': true}) }}

-- The last year has the largest moves.
with people as (
    select
        housed.people as housing_led,
        base.people as updated,
        base.year
    from {{ ref('int_places__housing') }} as housed
    inner join {{ ref('int_projection__district_base') }} as base
        on housed.place_code = base.area_code and housed.year = base.year
    where
        housed.variant = 'housing_led' and housed.place_type = 'district'
        and housed.component = 'population'
        and base.base_variant = 'updated' and base.component = 'population'
        and base.year = (select max(stock.year) from {{ ref('int_housing__stock') }} as stock)
)

select
    cells.sex,
    cells.age
from people
cross join {{ sexes_and_ages() }} as cells
group by all
having {{ differs('sum(people.housing_led[cells.cell])', 'sum(people.updated[cells.cell])') }}
