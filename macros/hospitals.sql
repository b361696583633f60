{# An activity type as the seeds of hospital measures spell it. #}
{% macro plain_type(name) -%}
    replace(lower({{ name }}), ' ', '_')
{%- endmacro %}


{% macro is_pandemic(year) -%}
    list_contains({{ var('hospital_pandemic_years') }}::integer[], {{ year }})
{%- endmacro %}


{# The log of what a yearly trend adds in some years, as it fades. #}
{% macro faded(trend, years) -%}
    {% set decay = var('hospital_trend_decay') | float %}
    {{ trend }} * {{ years if decay == 1 else '(1 - pow(%s, %s)) / (1 - %s)' % (decay, years, decay) }}
{%- endmacro %}


{# Half of a hospital's range, in logs: trusts wander as a random walk, and national practice drifts. #}
{% macro hospital_half_width(spread, years) -%}
    sqrt(
        pow({{ spread }}, 2) * ({{ years }})
        + pow({{ ukdemog.level_deviations() }}
            * {{ var('hospital_practice_shock') }} * ({{ years }}), 2)
    )
{%- endmacro %}


{# True where one amount is over `factor` times the other, and by more than the noise in `least_gap`. #}
{% macro far_apart(one, other, factor, least_gap) -%}
    coalesce(
        greatest({{ one }}, {{ other }}) > {{ factor }} * least({{ one }}, {{ other }})
        and abs({{ one }} - {{ other }}) > {{ least_gap }},
        false
    )
{%- endmacro %}
