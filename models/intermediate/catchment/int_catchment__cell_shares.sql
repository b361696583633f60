-- depends_on: {{ ref('int_catchment__checks') }}
with given as (
    select * from {{ ref('int_catchment__district_shares') }}
),

pairs as (
    select
        provider_code,
        area_code,
        max(share) as share,
        count(sex) > 0 as has_sex,
        count(age) > 0 as has_age
    from given
    group by all
),

cells as (
    select
        pairs.provider_code,
        pairs.area_code,
        grid.cell,
        if(pairs.has_sex, grid.sex, null) as sex,
        if(pairs.has_age, grid.age, null) as age
    from pairs
    cross join {{ sexes_and_ages() }} as grid
    where pairs.has_sex or pairs.has_age
)

-- A provider that treats nobody of some sex and age has a share of zero there, not a gap.
select
    'district_share' as method,
    cells.provider_code,
    cells.area_code,
    avg(coalesce(given.share, 0)) as share,
    {{ by_cell('coalesce(given.share, 0)', 'cells.cell') }} as cell_shares
from cells
left join given
    on
        cells.provider_code = given.provider_code and cells.area_code = given.area_code
        and cells.sex is not distinct from given.sex and cells.age is not distinct from given.age
group by all
union all by name
select
    'district_share' as method,
    * exclude (has_sex, has_age)
from pairs
where not (has_sex or has_age)
union all by name
select
    'provider_share' as method,
    * exclude (meets_threshold)
from {{ ref('int_catchment__provider_shares') }}
