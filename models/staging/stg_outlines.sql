select distinct
    outlines.polygons,
    coalesce(recodes.area_code, outlines.area_code) as area_code
from {{ ref('raw_outlines') }} as outlines
left join {{ ref('stg_district_overlaps') }} as recodes
    on outlines.area_code = recodes.source_code and recodes.is_within
qualify
    outlines.edition
    = max(outlines.edition) over (partition by coalesce(recodes.area_code, outlines.area_code))
