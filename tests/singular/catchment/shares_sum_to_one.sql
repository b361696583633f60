select
    method,
    if(method = 'provider_share', provider_code, area_code) as code,
    sex,
    age,
    sum(share) as total
from {{ ref('catchment_shares') }}
group by all
having {{ differs('sum(share)', 1, 0) }}
