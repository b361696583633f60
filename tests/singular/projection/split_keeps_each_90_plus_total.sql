with split as (
    select
        base.base_variant as variant,
        base.area_code,
        sexes.sex,
        base.year,
        list_sum(list_slice(base.people, {{ cell(90) }}, {{ cell(100) }})) as people
    from {{ ref('int_projection__district_base') }} as base
    cross join unnest(['female', 'male']) as sexes (sex)
    where
        base.component = 'population'
        and base.base_variant in (select snpp.variant from {{ ref('int_snpp__coverage') }} as snpp)
)

select
    variant,
    area_code,
    sex,
    year,
    split.people,
    snpp.people as published
from split
full join (
    select * from {{ ref('stg_snpp') }}
    where age = 90
) as snpp using (variant, area_code, sex, year)
where {{ differs('split.people', 'snpp.people') }}
