select distinct
    variant,
    component,
    area_code
from {{ ref('raw_snpp') }}
where age = 30
