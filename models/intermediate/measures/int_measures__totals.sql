with sums as (
    select * from {{ ref('int_measures__national_totals') }}
    union all by name
    select * from {{ ref('int_measures__own_totals') }}
)

select
    * exclude (at_low_h, at_median_h, at_high_h),
    coalesce(at_median_h, unadjusted) as adjusted,
    -- Where rates rise and then fall with age, the median need not lie between the other two.
    least(coalesce(at_median_h, unadjusted), at_low_h, at_high_h) as adjusted_low,
    greatest(coalesce(at_median_h, unadjusted), at_low_h, at_high_h) as adjusted_high
from sums
