select distinct
    'district' as place_type,
    area_code as place_code,
    area_code,
    cast(1 as double) as share
from {{ ref('int_projection__district_base') }}
union all by name
select
    'area' as place_type,
    place_code,
    area_code,
    share
from {{ ref('int_area__shares') }}
union all by name
select
    'provider' as place_type,
    provider_code as place_code,
    area_code,
    share,
    cell_shares
from {{ ref('int_catchment__cell_shares') }}
where method = '{{ var("catchment_method") }}'
union all by name
-- The people whom a hospital serves are a head count under either method.
select
    'served' as place_type,
    provider_code as place_code,
    * exclude (method, provider_code)
from {{ ref('int_catchment__cell_shares') }}
where method = 'district_share'
