select
    place_type,
    place_code,
    measure,
    kind,
    finding || ' ' || remedy as message,
    year
from {{ ref('int_doubts__all') }}
order by all
