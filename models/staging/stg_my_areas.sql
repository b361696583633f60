select
    own.place_code,
    own.place_name,
    own.area_level,
    own.place,
    coalesce(recodes.area_code, own.area_code) as area_code,
    max(own.share) as share,
    min(own.share) < max(own.share) as has_unequal_parts
from {{ ref('raw_my_areas') }} as own
left join {{ ref('stg_district_overlaps') }} as recodes on own.area_code = recodes.source_code
group by all
