-- depends_on: {{ ref('int_health__checks') }}
with settings as (
    select * from {{ ref('int_health__settings') }}
),

lives as (
    select lives.*
    from {{ ref('int_health__lives') }} as lives
    inner join settings on lives.base_year = settings.edition
    where
        lives.year >= settings.first_year
        and (settings.method <> 'metalog' or lives.age <= {{ var('health_metalog_max_age') }})
),

spans as (
    select
        life_table_variant,
        min(age) as youngest,
        max(age) as oldest
    from lives
    group by all
),

-- An age beyond the table shifts as the nearest that is in it.
cells as (
    select
        lives.life_table_variant,
        lives.sex,
        lives.year,
        lives.ex as ex_now,
        at_65.ex as e65_now,
        cast(ages.age as integer) as age
    from generate_series({{ var('health_min_age') }}, {{ var('health_max_age') }}) as ages (age)
    cross join spans
    inner join lives
        on
            spans.life_table_variant = lives.life_table_variant
            and lives.age = least(greatest(ages.age, spans.youngest), spans.oldest)
    inner join lives as at_65
        on
            lives.life_table_variant = at_65.life_table_variant and lives.sex = at_65.sex
            and lives.year = at_65.year and at_65.age = 65
)

select
    cells.*,
    {% for point in ['base', 'start'] %}
        {% for name in ['ex', 'e65'] %}
            max(cells.{{ name }}_now) filter (where cells.year = settings.{{ point }}_year)
                over by_age as {{ name }}_{{ point }},
        {% endfor %}
        settings.{{ point }}_year,
    {% endfor %}
    settings.method
from cells
cross join settings
window by_age as (partition by cells.life_table_variant, cells.sex, cells.age)
