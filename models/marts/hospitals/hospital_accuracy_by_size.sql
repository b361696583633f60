select
    measure,
    method,
    size,
    horizon as horizon_years,
    avg(miss) as mape,
    avg(no_change_miss) as no_change_mape,
    avg(was_held) as coverage,
    count(*) as forecasts,
    count(was_held) as ranges
from {{ ref('int_hospital__trials') }}
where not is_pandemic
group by all
order by all
