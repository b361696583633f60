select distinct
    source,
    area_code,
    year
from {{ ref('raw_estimates') }}
where age = 0
