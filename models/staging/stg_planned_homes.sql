select
    plans.plan as variant,
    coalesce(recodes.area_code, plans.area_code) as area_code,
    plans.year,
    plans.to_year,
    plans.homes,
    plans.is_extra,
    plans.place,
    plans."row"
from {{ ref('raw_planned_homes') }} as plans
left join {{ ref('stg_district_overlaps') }} as recodes
    on plans.area_code = recodes.source_code and recodes.is_within
