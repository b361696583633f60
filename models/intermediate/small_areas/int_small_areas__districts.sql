select
    district_code,
    level,
    source,
    year,
    is_base,
    is_first,
    sum(population) as population,
    max(len(people)) as cells,
    {{ summed_ages('people') }} as people,
    {{ summed_ages('smoothed') }} as smoothed
from {{ ref('int_small_areas__estimates') }}
group by all
order by is_base, district_code
