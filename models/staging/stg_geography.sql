-- Unlike a count, a parent can be handed back to the districts that a merger joined.
select
    lookups.parent_level,
    lookups.parent_code,
    lookups.parent_name,
    lookups.place,
    coalesce(recodes.area_code, lookups.area_code) as area_code,
    coalesce(recodes.area_name, lookups.area_name) as area_name
from {{ ref('raw_geography') }} as lookups
left join {{ ref('stg_district_overlaps') }} as recodes on lookups.area_code = recodes.source_code
