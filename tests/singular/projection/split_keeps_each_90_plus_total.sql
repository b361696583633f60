with split as (
    select
        variant,
        area_code,
        sex,
        year,
        sum(population) as people
    from {{ ref('district_population') }}
    where
        age >= 90
        and variant in (select snpp.variant from {{ ref('int_projection__coverage') }} as snpp)
    group by all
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
