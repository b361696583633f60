with shared_out as (
    select area_code from {{ ref('catchment_shares') }}
    where method = 'district_share'
)

select
    'catchments/: these districts have no activity, so their people are in no catchment: '
    || {{ listing('area_code') }} || '.' as message
from {{ ref('int_projection__districts') }}
where
    exists (select 1 from shared_out)
    and area_code not in (select shared_out.area_code from shared_out)
having count(*) > 0
