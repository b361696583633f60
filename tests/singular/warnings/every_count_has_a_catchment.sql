select
    'health/: left out the counts of ' || {{ listing('provider_code') }} || ', as catchments/ has '
    || 'no such provider. Add its activity there, or correct its code.' as message
from {{ ref('int_health__counts') }}
where not is_placed
having count(*) > 0
