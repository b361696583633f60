select
    'catchments/: left out ' || round(sum(activity), 1) || ' of '
    || (select round(sum(whole.activity), 1) from {{ ref('stg_activity') }} as whole)
    || ' activity, from outside the projection: ' || {{ listing('area_code') }} || '.' as message
from {{ ref('stg_activity') }}
where
    activity > 0
    and area_code not in (select snpp.area_code from {{ ref('int_projection__coverage') }} as snpp)
having count(*) > 0
