with cuts as (
    select * from {{ ref('int_local__runs') }}
    where unmet_emigration > 1e-6
)

select
    'cohort/local_scenarios: ' || variant || ' would take more people of some ages out of '
    || {{ listing('area_code', 5) }} || ' than there are, from ' || min(year) || '. It stops at '
    || 'none, so ' || {{ with_commas('ceil(sum(unmet_emigration))') }} || ' fewer leave. Check its '
    || 'migration_scale and extra_migrants.' as message
from cuts
group by variant
