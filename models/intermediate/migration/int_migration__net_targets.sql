-- depends_on: {{ ref('int_migration__checks') }}
select
    'upc_international' as series,
    area_code,
    sex,
    age,
    year,
    international_in as inflow,
    international_out as outflow,
    international_net + unattrib as target_net
from {{ ref('stg_mye') }}
where internal_in is not null
union all
select
    'upc_by_type' as series,
    area_code,
    sex,
    age,
    year,
    international_in + internal_in as inflow,
    international_out + internal_out as outflow,
    international_net + internal_net + unattrib as target_net
from {{ ref('stg_mye') }}
where internal_in is not null
