select
    provider_code,
    measure,
    base_year,
    base,
    source,
    basis,
    caveat
from {{ ref('int_capacity__bases') }}
