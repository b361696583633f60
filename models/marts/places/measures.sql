select
    measure,
    first(label order by provider_code nulls first) as label,
    min(unit) as unit,
    min(kind) as kind
from {{ ref('int_measures__curves') }}
group by measure
order by kind desc, measure asc
