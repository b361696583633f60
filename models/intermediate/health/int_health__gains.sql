-- depends_on: {{ ref('int_health__checks') }}
{% set elapsed = 'year - ' ~ var('health_base_year') %}
{% set span = var('health_target_year') | int - var('health_base_year') | int %}

with lives as (
    select
        lives.*,
        max(lives.ex) filter (where lives.year = {{ var('health_base_year') }})
            over (partition by lives.life_table_variant, lives.sex) as ex_base
    from {{ ref('int_health__lives') }} as lives
    inner join {{ ref('int_health__settings') }} as settings
        on lives.base_year = settings.split_normal_edition
    where lives.age = 65
),

at_65 as (
    select
        life_table_variant,
        sex,
        year,
        ex as e65,
        {{ e65_change('ex', 'ex_base') }} as e65_change,
        {% if var('health_path') == 'linear' %}
            ({{ elapsed }}) / {{ span }} as progress
        {% else %}
            ln({{ elapsed }} + 1) / ln({{ span }} + 1) as progress
        {% endif %}
    from lives
    where year > {{ var('health_base_year') }} and ex_base is not null
),

base_period as (
    select
        sex,
        max(years) filter (where measure = 'dfle') as dfle,
        max(years) filter (where measure = 'le') as le
    from {{ ref('stg_health_series') }}
    where start_year = {{ var('health_base_year') }}
    group by sex
),

sexes as (
    select
        sex,
        dfle,
        (dfle / le) / avg(dfle / le) over () as sex_factor
    from base_period
),

-- Disability-free years gained at 65 are affine in the experts' share: intercept + slope * share.
lines as (
    select
        at_65.*,
        (1 - at_65.progress) * {{ var('health_base_share') }} * sexes.sex_factor * at_65.e65
        - sexes.dfle as intercept,
        at_65.progress * sexes.sex_factor * at_65.e65 as slope
    from at_65
    inner join sexes on at_65.sex = sexes.sex
)

select
    lines.life_table_variant,
    lines.sex,
    lines.year,
    lines.e65,
    lines.e65_change,
    lines.intercept + lines.slope * fit.mode as gain_mode,
    lines.slope * fit.sd_left as gain_sd_left,
    lines.slope * fit.sd_right as gain_sd_right,
    lines.intercept + lines.slope * fit.p05 as gain_p05,
    lines.intercept + lines.slope * fit.p50 as gain_p50,
    lines.intercept + lines.slope * fit.p95 as gain_p95
from lines
cross join {{ ref('int_health__expert_fit') }} as fit
