select
    area_code,
    year_group,
    year,
    sums.pupils,
    rolls.share_of
from ({{ with_larger_areas(ref('int_pupils__rolls'), ['year'], ['pupils']) }}) as sums
left join {{ ref('int_pupils__rolls') }} as rolls using (area_code, year_group, year)
order by all
