with places as (
    select * from {{ ref('int_places__directory') }}
    where place_type in ('district', 'area') and is_english and not is_duplicate
),

shares as (
    select shares.* from {{ ref('int_places__shares') }} as shares
    semi join places using (place_type, place_code)
),

users as (
    select distinct place_code from {{ ref('stg_my_areas') }}
),

-- Unitary authorities, boroughs and shire counties.
authorities as (
    select shares.* from shares
    anti join users using (place_code)
    where regexp_matches(place_code, '^E(0[689]|10)')
),

planning_areas as (
    select
        shares.place_code,
        {{ sole("coalesce(authorities.place_code, '')") }} as authority_code
    from shares
    semi join users on shares.place_code = users.place_code
    left join authorities on shares.area_code = authorities.area_code
    group by shares.place_code
)

select
    places.place_type,
    places.place_code as area_code,
    places.place_name as area_name,
    case
        when planning_areas.place_code is not null then 'planning_area'
        when places.level in ('region', 'country') then places.level
        else 'authority'
    end as level,
    nullif(planning_areas.authority_code, '') as authority_code
from places
left join planning_areas on places.place_code = planning_areas.place_code
where
    exists (select 1 from {{ ref('stg_rolls') }})
    and (
        planning_areas.place_code is not null or places.level in ('region', 'country')
        or places.place_code in (select authorities.place_code from authorities)
    )
