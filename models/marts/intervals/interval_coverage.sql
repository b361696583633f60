select
    place_type,
    cast(size_class + 1 as integer) as size_class,
    measure,
    horizon as horizon_years,
    is_extrapolated,
    avg(cast(abs(error) <= half_width as integer)) as coverage,
    count(*) as forecasts,
    avg(cast(abs(local_error) <= local_width as integer)) as local_coverage,
    count(local_width) as local_forecasts
from {{ ref('int_intervals__trials') }}
group by all
order by all
