with shifts as (
    select * from {{ ref('int_health__split_normal_shifts') }}
    union all by name
    select * from {{ ref('int_health__metalog_shifts') }}
)

select
    life_table_variant,
    sex,
    age,
    year,
    age - at_low_h as age_at_low_h,
    age - at_median_h as age_at_median_h,
    age - at_high_h as age_at_high_h
from shifts
