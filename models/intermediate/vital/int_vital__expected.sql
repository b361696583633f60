with people as (
    select
        base.*,
        districts.jump_off,
        list_contains(nations.whole_years, least(base.year, districts.jump_off)) as is_whole_nation
    from {{ ref('int_projection__district_base') }} as base
    inner join {{ ref('int_updated__districts') }} as districts
        on base.area_code = districts.area_code
    inner join {{ ref('int_updated__nations') }} as nations
        on base.country_code = nations.country_code
    where if(
        base.year > districts.jump_off,
        base.base_variant = 'updated' and base.component = 'population',
        base.component = 'estimates'
    )
),

firsts as (
    select
        country_code,
        min(year) as year
    from {{ ref('int_vital__rates') }}
    group by all
)

select
    people.country_code,
    people.area_code,
    people.year,
    people.jump_off,
    people.is_whole_nation,
    rates.year as rates_year,
    list_inner_product(people.people, rates.rates) as deaths
from people
inner join firsts on people.country_code = firsts.country_code
asof inner join {{ ref('int_vital__rates') }} as rates
    on people.country_code = rates.country_code and greatest(people.year, firsts.year) >= rates.year
