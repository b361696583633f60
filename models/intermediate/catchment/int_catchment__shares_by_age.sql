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
        left(area_code, 1) as nation,
        min(area_code) as area_code
    from {{ ref('catchment_shares') }}
    group by all
)

select * from given
-- A provider that treats nobody of some sex and age has a catchment of zero there, not a gap.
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
        and providers.nation = left(given.area_code, 1)
        and grid.sex = given.sex and grid.age = given.age
