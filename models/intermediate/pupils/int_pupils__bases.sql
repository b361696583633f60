with counted as (
    select
        area_code,
        max(year) as base_year,
        arg_max_null(share_of, year) as share_of,
        count(distinct year) as years
    from {{ ref('int_pupils__rolls') }}
    group by area_code
),

summed as (
    select
        members.larger_code as area_code,
        min(counted.base_year) as base_year
    from {{ ref('int_pupils__members') }} as members
    inner join counted on members.area_code = counted.area_code
    group by all
    having count(*) filter (where members.is_needed) = max(members.needed)
)

select
    areas.*,
    coalesce(own.base_year, authority.base_year, summed.base_year) as base_year,
    case
        when summed.area_code is not null then 'The sum of its authorities'
        when own.area_code is null then 'A share of its authority''s pupils, by its children'
        when own.share_of is not null
            then 'A share of the pupils of the former ' || own.share_of || ', by its children'
        when own.years = 1 then 'One year of its own rolls, moved on by its children'
        else 'Its own rolls'
    end as basis
from {{ ref('int_pupils__areas') }} as areas
left join counted as own on areas.area_code = own.area_code
left join counted as authority on areas.authority_code = authority.area_code
left join summed on areas.area_code = summed.area_code
where coalesce(own.base_year, authority.base_year, summed.base_year) is not null
