select
    'mortality_forecast: the fitted rate passes 1, and is held there, from ' || min(year)
    || ' for ' || sex || ' age ' || {{ listing('age') }} || '.' as message
from {{ ref('mortality_forecast') }}
where is_bounded
group by sex
union all
select
    'national_projection, ' || scenario || ': scaled mortality passes 1, and is held there, from '
    || min(year) || ' at age ' || {{ listing('age') }} || '.' as message
from {{ ref('national_projection') }}
-- ONS's rate at its very top age is already about 1, so any rise would be reported at 100+.
where is_qx_bounded and scenario <> 'simple' and age < 100
group by scenario
union all
select
    'national_projection, ' || scenario || ': emigration was cut by '
    || round(sum(unmet_emigration), 1) || ' people so as not to overdraw cells, from ' || min(year)
    || ' at age ' || {{ listing('age') }} || '.' as message
from {{ ref('national_projection') }}
where unmet_emigration > 0
group by scenario
