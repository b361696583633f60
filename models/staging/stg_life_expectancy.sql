select * from {{ ref('raw_life_expectancy') }}
