select
    variant,
    area_code,
    phase,
    year,
    pupils,
    interval_lower,
    interval_upper,
    is_extrapolated,
    basis
from {{ ref('int_pupils__ranges') }}
where series = phase
