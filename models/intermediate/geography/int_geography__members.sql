-- depends_on: {{ ref('int_geography__checks') }}
with lookups as (
    select distinct
        parent_code as place_code,
        parent_name as place_name,
        parent_level as area_level,
        area_code
    from {{ ref('stg_geography') }}
    where parent_code is not null
),

whole as (
    select * from lookups
    union all
    -- An English district's code gives its country, so that lookup is optional.
    select distinct
        {{ england() }} as place_code,
        'England' as place_name,
        'country' as area_level,
        area_code
    from {{ ref('stg_geography') }}
    where
        {{ is_english_district('area_code') }}
        and area_code not in (
            select lookups.area_code from lookups
            where lookups.area_level = 'country'
        )
),

icbs as (
    select
        icb_code,
        area_code,
        min(icb_name) as icb_name,
        coalesce(
            sum(weight) / nullif(sum(sum(weight)) over by_district, 0),
            count(*) / sum(count(*)) over by_district
        ) as share
    from {{ ref('int_geography__lsoas') }}
    group by icb_code, area_code
    window by_district as (partition by area_code)
),

nhs as (
    select
        icbs.*,
        lookup.icb_nhs_code,
        lookup.nhs_region_code,
        lookup.nhs_region_name,
        lookup.nhs_region_nhs_code,
        coalesce(icbs.icb_name, lookup.icb_name) as best_name
    from icbs
    left join {{ ref('stg_icbs') }} as lookup on icbs.icb_code = lookup.icb_code
    where icbs.share > 0
)

select
    place_code,
    area_code,
    -- Some lookups give Wales and Scotland as their own regions.
    min(area_level) as area_level,
    min(place_name) as place_name,
    cast(null as varchar) as nhs_code,
    cast(1 as double) as share,
    false as is_users
from whole
group by place_code, area_code
union all
select
    icb_code as place_code,
    area_code,
    'icb' as area_level,
    best_name as place_name,
    icb_nhs_code as nhs_code,
    share,
    false as is_users
from nhs
union all
select
    nhs_region_code as place_code,
    area_code,
    'nhs_region' as area_level,
    min(nhs_region_name) as place_name,
    min(nhs_region_nhs_code) as nhs_code,
    least(sum(share), 1) as share,
    false as is_users
from nhs
-- Any region could be the one that lacks an ICB.
where (select bool_and(all_icbs.nhs_region_code is not null) from nhs as all_icbs)
group by nhs_region_code, area_code
union all
select distinct
    own.place_code,
    coalesce(small.district_code, own.area_code) as area_code,
    own.area_level,
    own.place_name,
    null as nhs_code,
    -- A small area's share of its district comes from its estimates.
    case when count(small.area_code) over (partition by own.place_code) = 0 then own.share end
        as share,
    true as is_users
from {{ ref('stg_my_areas') }} as own
left join {{ ref('int_geography__small_areas') }} as small on own.area_code = small.area_code
