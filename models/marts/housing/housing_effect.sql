select
    variant,
    area_code,
    year,
    dwellings.dwellings,
    dwellings.extra_dwellings,
    coalesce(factors.extra_households, 0) as extra_households,
    coalesce(factors.extra_people, 0) as extra_people
from {{ ref('int_housing__dwellings') }} as dwellings
left join {{ ref('int_housing__factors') }} as factors using (variant, area_code, year)
order by variant, area_code, year
