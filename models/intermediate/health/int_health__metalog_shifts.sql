with shares as (
    select * from {{ ref('int_health__metalog_shares') }}
),

changes as (
    select
        *,
        case sex
            when 'male' then {{ var('health_metalog_dfle_male') }}
            else {{ var('health_metalog_dfle_female') }}
        end as dfle
    from {{ ref('int_health__changes') }}
    where method = 'metalog'
),

-- After the experts' last year, their view of that year holds.
viewed as (
    select
        changes.*,
        later.p05,
        later.p50,
        later.p95,
        -- The start year's rates already hold what was gained by then.
        case
            when changes.start_year = changes.base_year then 0
            else
                {{ shift_per_year_gained('start', 'base') }}
                * (at_start.mean * changes.e65_start - changes.dfle)
        end as shift_at_start
    from changes
    asof left join shares as later on changes.sex = later.sex and changes.year >= later.year
    asof left join shares as at_start
        on changes.sex = at_start.sex and changes.start_year >= at_start.year
)

select
    life_table_variant,
    sex,
    age,
    {% for point, share in [('low', 'p05'), ('median', 'p50'), ('high', 'p95')] %}
        case
            when year <= start_year then 0
            else
                {{ shift_per_year_gained('now', 'start') }} * ({{ share }} * e65_now - dfle)
                - shift_at_start
        end as at_{{ point }}_h,
    {% endfor %}
    year
from viewed
