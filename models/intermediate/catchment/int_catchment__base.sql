with given as (
    select
        shares.provider_code,
        shares.area_code,
        grid.sex,
        grid.age,
        shares.share
    from {{ ref('catchment_shares') }} as shares
    inner join {{ sexes_and_ages() }} as grid
        on coalesce(shares.sex, grid.sex) = grid.sex and coalesce(shares.age, grid.age) = grid.age
),

providers as (
    select
        provider_code,
        min(area_code) as area_code
    from {{ ref('catchment_shares') }}
    group by provider_code
),

-- A provider that treats nobody of some sex and age has a catchment of zero there, not a gap.
shares as (
    select * from given
    union all
    select
        providers.provider_code,
        providers.area_code,
        grid.sex,
        grid.age,
        0 as share
    from providers
    cross join {{ sexes_and_ages() }} as grid
    anti join given
        on
            providers.provider_code = given.provider_code
            and grid.sex = given.sex and grid.age = given.age
)

select
    districts.base_variant,
    districts.measure,
    shares.provider_code,
    districts.sex,
    districts.age,
    districts.year,
    sum(shares.share * districts.people) as people
from {{ ref('int_projection__district_base') }} as districts
inner join shares
    on
        districts.area_code = shares.area_code
        and districts.sex = shares.sex and districts.age = shares.age
group by all
