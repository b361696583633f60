-- Only a change of code is recoded here. Parts of a merged authority are not all of it.
select rolls.* replace (coalesce(recodes.area_code, rolls.area_code) as area_code)
from {{ ref('raw_rolls') }} as rolls
left join {{ ref('stg_district_overlaps') }} as recodes
    on
        rolls.area_code = recodes.source_code and recodes.is_within
        and list_sort(recodes.source_parts) = recodes.area_parts
qualify row_number() over (
    partition by coalesce(recodes.area_code, rolls.area_code), rolls.year, rolls.year_group
    order by rolls.area_code desc
) = 1
