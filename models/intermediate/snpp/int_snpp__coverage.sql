select
    variant,
    measure,
    area_code,
    min(year) as first_year,
    max(year) as last_year
from {{ ref('stg_snpp') }}
-- The reader has checked that every age has the same districts and years.
where age = 30
group by all
