{# True where the folder holds either method's view of future health, or a life table. #}
{% macro wants_health() -%}
    (
        exists (select 1 from {{ ref('stg_health_series') }})
        or exists (select 1 from {{ ref('stg_metalog') }})
        or exists (select 1 from {{ ref('stg_life_expectancy') }})
    )
{%- endmacro %}


{# Life tables are published to 0.1 years. A smaller change is none, and is no divisor. #}
{% macro e65_change(later, earlier) -%}
    case when abs({{ later }} - {{ earlier }}) < 0.099 then 0 else {{ later }} - {{ earlier }} end
{%- endmacro %}


{#
    The years by which an age shifts for each disability-free year gained at 65, between two of
    the points in int_health__changes: `base`, `start` and `now`.
#}
{% macro shift_per_year_gained(later, earlier) -%}
    coalesce(
        (ex_{{ later }} - ex_{{ earlier }})
            / nullif({{ ukdemog.e65_change('e65_' ~ later, 'e65_' ~ earlier) }}, 0),
        ex_{{ later }} / e65_{{ later }}
    )
{%- endmacro %}
