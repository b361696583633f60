select * from {{ ref('int_catchment__placed') }}
where
    activity > 0
    and area_code in (select known.area_code from {{ ref('int_projection__districts') }} as known)
