with national as (
    select
        *,
        sum(people) over (partition by npp_variant, sex, year) as aged_90_plus
    from {{ ref('stg_npp') }}
    where measure = 'population' and age >= 90
),

shares as (
    select
        variants.variant,
        national.sex,
        national.age,
        national.year,
        -- With nobody to take shares from, the district's 90+ stay at 90.
        case
            when national.aged_90_plus > 0 then national.people / national.aged_90_plus
            when national.age = 90 then 1
            else 0
        end as share
    from {{ ref('variants') }} as variants
    inner join national on variants.npp_variant = national.npp_variant
    where variants.origin = 'published'
)

select
    variant as base_variant,
    measure,
    area_code,
    sex,
    age,
    year,
    people
from {{ ref('stg_snpp') }}
where age < 90
union all
select
    snpp.variant as base_variant,
    snpp.measure,
    snpp.area_code,
    snpp.sex,
    shares.age,
    snpp.year,
    snpp.people * shares.share as people
from {{ ref('stg_snpp') }} as snpp
inner join shares
    on snpp.variant = shares.variant and snpp.sex = shares.sex and snpp.year = shares.year
where snpp.age = 90
