select
    base_year,
    life_table_variant,
    sex,
    age,
    year,
    ex,
    ex - arg_min(ex, year) over (partition by base_year, life_table_variant, sex, age) as ex_change
from {{ ref('raw_life_tables') }}
where year >= base_year
order by base_year, life_table_variant, sex, age, year
