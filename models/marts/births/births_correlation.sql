select
    area_code,
    -- A constant series has no correlation.
    if(
        var_pop(actual_births) > 0 and var_pop(gp_count) > 0, corr(actual_births, gp_count), null
    ) as correlation,
    count(*) as dates
from {{ ref('int_births__series') }}
where actual_births is not null and gp_count is not null and not is_count_filled
group by area_code
order by area_code
