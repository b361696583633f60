with inflows as (
    select
        area_code,
        sex,
        least(age, 100) as age,
        internal_in + international_in as people
    from {{ ref('stg_mye') }}
    where internal_in is not null
    qualify year > max(year) over (partition by area_code) - {{ var('local_migrant_years') }}
),

-- ONS projects only net flows, so a nation's migrants have the ages at which it gains.
gains as (
    select
        countries.country_code as area_code,
        npp.sex,
        least(npp.age, 100) as age,
        greatest(npp.value, 0) as people
    from {{ ref('stg_npp_sheets') }} as npp
    inner join {{ ref('countries') }} as countries on npp.nation = countries.nation
    where npp.npp_variant = 'ppp' and npp.measure = 'net_migration'
    qualify npp.base_year = max(npp.base_year) over (partition by npp.nation)
),

migrants as (
    select * from inflows
    union all
    select * from gains
),

shares as (
    select
        area_code,
        sex,
        age,
        sum(people) / sum(sum(people)) over (partition by area_code) as share
    from migrants
    where people > 0
    group by area_code, sex, age
),

areas as (
    select distinct area_code from shares
),

lists as (
    select
        area_code,
        {{ by_cell('coalesce(shares.share, 0)', 'cells.cell') }} as shares
    from areas
    cross join {{ sexes_and_ages() }} as cells
    left join shares using (area_code, sex, age)
    group by all
)

select
    districts.area_code,
    coalesce(own.shares, nation.shares) as shares
from {{ ref('int_updated__districts') }} as districts
left join lists as own on districts.area_code = own.area_code
left join lists as nation on districts.country_code = nation.area_code
