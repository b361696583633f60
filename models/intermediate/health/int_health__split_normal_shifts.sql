with since_base as (
    select
        changes.life_table_variant,
        changes.sex,
        changes.age,
        changes.year,
        changes.start_year,
        {% for point in ['p05', 'p50', 'p95'] %}
            case
                when changes.year = changes.base_year then 0
                else {{ shift_per_year_gained('now', 'base') }} * gains.gain_{{ point }}
            end as {{ point }},
        {% endfor %}
        -- Where life expectancy has fallen, the greatest gain is the least h.
        gains.e65_change < 0 as has_fallen
    from {{ ref('int_health__changes') }} as changes
    left join {{ ref('int_health__gains') }} as gains
        on
            changes.life_table_variant = gains.life_table_variant
            and changes.sex = gains.sex and changes.year = gains.year
    where changes.method = 'split_normal' and exists (select 1 from {{ ref('int_health__gains') }})
),

-- The start year's rates already hold what was gained by then.
since_start as (
    select
        {% for point in ['p05', 'p50', 'p95'] %}
            case
                when year <= start_year then 0
                else {{ point }} - max({{ point }}) filter (where year = start_year) over by_age
            end as {{ point }},
        {% endfor %}
        * exclude (p05, p50, p95)
    from since_base
    window by_age as (partition by life_table_variant, sex, age)
)

select
    life_table_variant,
    sex,
    age,
    year,
    case when has_fallen then p95 else p05 end as at_low_h,
    p50 as at_median_h,
    case when has_fallen then p05 else p95 end as at_high_h
from since_start
