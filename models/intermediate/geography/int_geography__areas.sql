with members as (
    select * from {{ ref('int_geography__members') }}
),

official as (
    select
        parent_level,
        parent_code,
        area_code,
        area_name
    from {{ ref('stg_geography') }}
),

districts as (
    select
        area_code,
        min(area_name) as area_name,
        'district' as area_level,
        {{ sole("if(parent_level = 'itl2', parent_code, null)") }} as itl2_code,
        {{ sole("if(parent_level = 'region', parent_code, null)") }} as region_code,
        coalesce(
            {{ sole("if(parent_level = 'country', parent_code, null)") }},
            if({{ is_english_district('area_code') }}, {{ england() }}, null)
        ) as country_code,
        cast(null as varchar) as nhs_code
    from official
    group by area_code
),

parents as (
    select
        members.place_code as area_code,
        coalesce(min(members.place_name), members.place_code) as area_name,
        min(members.area_level) as area_level,
        cast(null as varchar) as itl2_code,
        {{ sole("if(members.area_level in ('region', 'country'), null, districts.region_code)") }}
            as region_code,
        {{ sole("nullif(districts.country_code, members.place_code)") }} as country_code,
        min(members.nhs_code) as nhs_code
    from members
    left join districts on members.area_code = districts.area_code
    -- A unitary authority is its own county.
    where members.place_code <> members.area_code
    group by members.place_code
)

select * from districts
union all
select * from parents
order by area_code
