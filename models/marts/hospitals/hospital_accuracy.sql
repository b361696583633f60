select
    measure,
    method,
    horizon as horizon_years,
    avg(miss) filter (where not is_pandemic) as mape,
    avg(was_held) filter (where not is_pandemic) as coverage,
    count(*) filter (where not is_pandemic) as forecasts,
    count(was_held) filter (where not is_pandemic) as ranges,
    avg(no_change_miss) filter (where not is_pandemic) as no_change_mape,
    avg(miss) filter (where is_pandemic) as pandemic_mape,
    avg(was_held) filter (where is_pandemic) as pandemic_coverage,
    count(*) filter (where is_pandemic) as pandemic_forecasts,
    count(was_held) filter (where is_pandemic) as pandemic_ranges
from {{ ref('int_hospital__trials') }}
where pool = 'trust'
group by all
order by all
