select
    'catchments/: these providers have no ICB, as theirs is not in the latest lookup and has no '
    || 'single successor there: ' || {{ listing("provider_code || ' (' || given_icb || ')'", 10) }}
    || '. Use a list of trusts of the same year as the lookups.' as message
from {{ ref('int_catchment__providers') }}
where has_activity and closed_on is null and given_icb is not null and icb_code is null
having count(*) > 0
