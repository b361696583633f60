select
    base_year,
    life_table_variant,
    sex,
    age,
    year,
    ex,
    ex - arg_min(ex, year) over (partition by base_year, life_table_variant, sex, age) as ex_change,
    source
from {{ ref('int_health__lives') }}
-- A derived edition covers only half of its base year.
where
    year > base_year
    or year = base_year and base_year in (
        select published.base_year from {{ ref('stg_life_tables') }} as published
    )
order by base_year, life_table_variant, sex, age, year
