select
    variant,
    area_code,
    try_cast(series as integer) as year_group,
    year,
    pupils,
    interval_lower,
    interval_upper,
    is_extrapolated,
    basis
from {{ ref('int_pupils__ranges') }}
where series <> phase
