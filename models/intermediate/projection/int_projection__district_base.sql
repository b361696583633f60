-- depends_on: {{ ref('int_projection__checks') }}
-- Not from `variants`, or each edit of a scenario would have every base built again.
with national as (
    select
        variants.variant,
        national.*
    from {{ ref('snpp_variants') }} as variants
    inner join {{ ref('int_projection__national') }} as national
        on variants.npp_variant = national.npp_variant
    union all
    select
        'updated' as variant,
        *
    from {{ ref('int_cohort__principal') }}
),

shares as (
    select
        variant,
        country_code,
        sex,
        age,
        year,
        -- With nobody to take shares from, the district's 90+ stay at 90.
        coalesce(
            people / nullif(sum(people) over (partition by variant, country_code, sex, year), 0),
            cast(age = 90 as integer)
        ) as share
    from national
    where measure = 'population' and age >= 90
),

to_90_plus as not materialized (
    select
        variant,
        measure,
        area_code,
        sex,
        age,
        year,
        people
    from {{ ref('stg_snpp') }}
    union all
    select
        'updated' as variant,
        'population' as measure,
        area_code,
        sex,
        age,
        year,
        population as people
    from {{ ref('int_updated__population') }}
    union all
    select
        'updated' as variant,
        'births' as measure,
        area_code,
        'female' as sex,
        age,
        year,
        births as people
    from {{ ref('int_updated__births') }}
),

to_100 as (
    select
        variant as base_variant,
        {{ country_of('area_code') }} as country_code,
        measure,
        area_code,
        sex,
        age,
        year,
        people
    from to_90_plus
    where age < 90
    union all
    select
        oldest.variant as base_variant,
        shares.country_code,
        oldest.measure,
        oldest.area_code,
        oldest.sex,
        shares.age,
        oldest.year,
        oldest.people * shares.share as people
    from to_90_plus as oldest
    inner join shares
        on
            oldest.variant = shares.variant
            and {{ country_of('oldest.area_code') }} = shares.country_code
            and oldest.sex = shares.sex and oldest.year = shares.year
    where oldest.age = 90
)

{{ compact_keys('to_100') }}
