select
    life_table_variant,
    sex,
    age,
    year,
    least(age_at_low_h, age_at_high_h) as p05,
    age_at_median_h as p50,
    greatest(age_at_low_h, age_at_high_h) as p95
from {{ ref('int_health__shifted_ages') }}
order by life_table_variant, sex, age, year
