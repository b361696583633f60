select
    variant,
    area_code,
    year,
    factors,
    births_factor
from {{ ref('int_housing__planned') }}
union all
select
    variant,
    area_code,
    year,
    factors,
    births_factor
from {{ ref('int_local__runs') }}
