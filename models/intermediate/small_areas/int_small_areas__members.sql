-- Every member of the user's areas that have a small area among them.
select
    listed.place_code,
    listed.area_code,
    listed.share,
    coalesce(small.district_code, listed.area_code) as district_code,
    listed.share * if(small.area_code is null, 1, own.share)
        as share_of_district
from {{ ref('stg_my_areas') }} as listed
left join {{ ref('int_geography__small_areas') }} as small on listed.area_code = small.area_code
left join {{ small_area_bases() }} as own on listed.area_code = own.area_code
qualify count(small.area_code) over (partition by listed.place_code) > 0
