{# Not a CTE: a stored view loses `not materialized`, and each query would copy every row. #}
{% set cells %}(
    select
        area_code,
        variant,
        component as measure,
        sex,
        age,
        year,
        value as people
    from {{ ref('raw_snpp') }}
    where component = 'population'
    union all
    -- Births are filed under the mother, so they share the population's multipliers and shares.
    select
        area_code,
        variant,
        component as measure,
        'female' as sex,
        age,
        year,
        sum(value) as people
    from {{ ref('raw_snpp') }}
    where component = 'births'
    group by all
){% endset %}

{{ recode_districts(cells, ['variant', 'measure', 'sex', 'age', 'year'], ['people']) }}
