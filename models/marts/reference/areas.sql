-- depends_on: {{ ref('int_geography__checks') }}
with links as (
    select
        area_code,
        area_name,
        parent_level,
        parent_code,
        parent_name
    from {{ ref('stg_geography') }}
    union all
    -- An English district's code gives its country, so that lookup is optional.
    select
        area_code,
        area_name,
        'country' as parent_level,
        'E92000001' as parent_code,
        'England' as parent_name
    from {{ ref('stg_geography') }}
    where
        {{ is_english_district('area_code') }}
        and area_code not in (
            select given.area_code from {{ ref('stg_geography') }} as given
            where given.parent_level = 'country' and given.parent_code is not null
        )
),

districts as (
    select
        area_code,
        min(area_name) as area_name,
        'district' as area_level,
        {{ sole("if(parent_level = 'itl2', parent_code, null)") }} as itl2_code,
        {{ sole("if(parent_level = 'region', parent_code, null)") }} as region_code,
        {{ sole("if(parent_level = 'country', parent_code, null)") }} as country_code
    from links
    group by area_code
),

parents as (
    select
        links.parent_code as area_code,
        coalesce(min(links.parent_name), links.parent_code) as area_name,
        -- Some lookups give Wales and Scotland as their own regions.
        min(links.parent_level) as area_level,
        cast(null as varchar) as itl2_code,
        {{ sole("if(links.parent_level = 'itl2', districts.region_code, null)") }} as region_code,
        {{ sole("nullif(districts.country_code, links.parent_code)") }} as country_code
    from links
    inner join districts on links.area_code = districts.area_code
    where links.parent_code is not null
    group by links.parent_code
)

select * from districts
union all
select * from parents
order by area_code
