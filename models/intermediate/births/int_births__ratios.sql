with own as (
    select * from {{ ref('int_births__monthly_ratios') }}
),

-- Under the pooled method a higher area is the sum of its districts, in every month.
summed as (
    select
        members.area_code,
        own.date,
        sum(own.ratio * own.gp_count) / sum(own.gp_count) as ratio
    from own
    inner join {{ ref('int_births__members') }} as members on own.area_code = members.district_code
    where '{{ var("births_method") }}' = 'pooled'
    group by all
),

moved as (
    select
        own.*,
        if(own.ratio_type = 'actual', 0, coalesce(summed.ratio - own.ratio, 0)) as shift
    from own
    left join summed on own.area_code = summed.area_code and own.date = summed.date
)

select
    area_code,
    date,
    ratio_type,
    ratio + shift as ratio,
    if(ratio_lower + shift < 0, 0, ratio_lower + shift) as ratio_lower,
    ratio_upper + shift as ratio_upper,
    gp_count,
    actual_births,
    '{{ var("births_method") }}' as method,
    fallback
from moved
order by area_code, date
