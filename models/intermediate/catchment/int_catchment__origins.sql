with given as (
    select distinct area_code as given_code from {{ ref('stg_activity') }}
),

lsoas as (
    select * from {{ ref('stg_lsoas') }}
    qualify edition = max(edition) over (partition by lsoa_code)
),

parts as (
    select
        given.given_code,
        coalesce(lsoas.area_code, msoas.area_code, codes.code) as area_code,
        1 as parts
    from given
    cross join unnest(string_split(given.given_code, ', ')) as codes (code)
    left join lsoas on codes.code = lsoas.lsoa_code
    left join {{ ref('stg_msoas') }} as msoas on codes.code = msoas.msoa_code
    group by all
),

districts as (
    {{ recode_districts('parts', ['given_code'], ['parts']) }}
)

select
    districts.given_code,
    districts.area_code,
    case
        when count(*) over pool = 1 then 1
        -- None of these is projected, so the split changes no catchment.
        when count(sizes.population) over pool = 0 then 1 / count(*) over pool
        when count(sizes.population) over pool = count(*) over pool
            then sizes.population / sum(sizes.population) over pool
    end as share
from districts
left join {{ ref('int_snpp__district_sizes') }} as sizes
    on districts.area_code = sizes.area_code
window pool as (partition by districts.given_code)
