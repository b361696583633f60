select
    'catchments/: left out ' || round(sum(activity), 1) || ' of '
    || (select round(sum(whole.activity), 1) from {{ ref('int_catchment__placed') }} as whole)
    || ' activity, from outside the projection: ' || {{ listing('area_code') }} || '.' as message
from {{ ref('int_catchment__placed') }}
where
    activity > 0
    and area_code not in (
        select known.area_code from {{ ref('int_projection__districts') }} as known
    )
having count(*) > 0
