select
    ages.life_table_variant,
    ages.sex,
    ages.age,
    ages.year,
    least(ages.age_at_low_h, ages.age_at_high_h) as p05,
    ages.age_at_median_h as p50,
    greatest(ages.age_at_low_h, ages.age_at_high_h) as p95,
    settings.method,
    settings.start_year,
    settings.edition as life_table_base_year
from {{ ref('int_health__shifted_ages') }} as ages
cross join {{ ref('int_health__settings') }} as settings
order by ages.life_table_variant, ages.sex, ages.age, ages.year
