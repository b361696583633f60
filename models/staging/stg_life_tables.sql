with ons as (
    select * from {{ ref('raw_life_tables') }}
)

select
    base_year,
    life_table_variant,
    sex,
    age,
    year,
    ex,
    'ons' as source
from ons
union all
select
    {{ var('health_life_expectancy_base_year') }} as base_year,
    'ppp' as life_table_variant,
    sex,
    age,
    year,
    ex,
    'life_expectancy_file' as source
from {{ ref('raw_life_expectancy') }}
where not exists (
    select 1 from ons
    where
        ons.base_year = {{ var('health_life_expectancy_base_year') }}
        and ons.life_table_variant = 'ppp'
)
