with shifts as (
    select
        lives.life_table_variant,
        lives.sex,
        lives.age,
        lives.year,
        case
            when lives.year = lives.base_year then 0
            when gains.e65_change = 0 then lives.ex / gains.e65
            else lives.ex_change / gains.e65_change
        end as shift_per_year_gained,
        -- Where life expectancy has fallen, the greatest gain is the least h.
        if(gains.e65_change < 0, gains.gain_p95, gains.gain_p05) as gain_at_low_h,
        gains.gain_p50 as gain_at_median_h,
        if(gains.e65_change < 0, gains.gain_p05, gains.gain_p95) as gain_at_high_h
    from {{ ref('life_expectancy') }} as lives
    left join {{ ref('int_health__gains') }} as gains
        on
            lives.life_table_variant = gains.life_table_variant
            and lives.sex = gains.sex and lives.year = gains.year
    where
        lives.base_year = {{ var('health_base_year') }}
        and lives.age between {{ var('health_min_age') }} and {{ var('health_max_age') }}
)

select
    life_table_variant,
    sex,
    age,
    {% for point in ['low', 'median', 'high'] %}
        age - if(shift_per_year_gained = 0, 0, shift_per_year_gained * gain_at_{{ point }}_h)
            as age_at_{{ point }}_h,
    {% endfor %}
    year
from shifts
