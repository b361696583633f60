with top as (
    select max(age) as age from {{ ref('raw_mye') }}
),

-- Ages are pooled where the mid-year estimates pool them, as those supply the means.
cells as (
    select
        abpe.area_code,
        abpe.sex,
        least(abpe.age, top.age) as age,
        {% for name in ['population', 'births', 'deaths', 'immigration', 'emigration'] %}
            sum(abpe.value) filter (where abpe.component = '{{ name }}') as {{ name }},
        {% endfor %}
        abpe.year
    from {{ ref('raw_abpe') }} as abpe
    cross join top
    group by all
)

{{ recode_districts(
    'cells', ['sex', 'age', 'year'], ['population', 'births', 'deaths', 'immigration', 'emigration']
) }}
