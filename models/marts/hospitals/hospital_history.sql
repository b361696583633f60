select
    provider_code,
    measure,
    year,
    value,
    source,
    caveat
from {{ ref('int_hospital__history') }}
order by provider_code, measure, year
