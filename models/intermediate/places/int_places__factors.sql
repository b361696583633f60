select * from {{ ref('int_places__what_ifs') }}
union all
select
    variant,
    area_code,
    year,
    factors,
    births_factor
from {{ ref('int_housing__led') }}
