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


{#
    A hospital measure's change since its base year, in logs, under a method. `growth` is that of demand,
    as health changes, and `trend` what England's past trend adds. `central` saves half of the
    `usual_growth` in beds, whatever the variant, so a what-if's extra people need their beds in full.
    The forecast and its backtest both come from here.
#}
{% macro change_under(method, is_beds, growth, trend, usual_growth=none) -%}
    case {{ method }}
        when 'no_change' then 0
        when 'unchanged' then {{ growth }}
        when 'past_trend' then {{ growth }} + {{ trend }}
        when 'central' then case
            when {{ is_beds }} then {{ growth }} - {{ usual_growth or growth }} / 2
            else {{ growth }} + {{ trend }} / 2
        end
    end
{%- endmacro %}


{# How errors grow with the years ahead: as in a random walk, or for beds a little more slowly. #}
{% macro error_growth(measure, years) -%}
    pow({{ years }}, case when {{ measure }} like '%beds%' then 0.4 else 0.5 end)
{%- endmacro %}


{#
    Half of a hospital's range, in logs: its own wandering, a drift in national practice, and a `swing`
    of all England's activity.
#}
{% macro hospital_half_width(measure, spread, swing, years) -%}
    sqrt(
        pow({{ spread }} * {{ ukdemog.error_growth(measure, years) }}, 2)
        + pow({{ ukdemog.level_deviations() }}, 2) * (
            pow({{ var('hospital_practice_shock') }} * ({{ years }}), 2)
            + pow(coalesce({{ swing }}, 0) * least({{ years }}, 1), 2)
        )
    )
{%- endmacro %}


{# England's `rates` by sex and age, times a trust's own `mix` of ages if it has one. #}
{% macro with_mix(rates, mix) -%}
    case when {{ mix }} is null then {{ rates }} else {{ ukdemog.times(rates, mix) }} end
{%- endmacro %}


{# The share of beds that are planned to be full, or 1 for a measure that is not beds needed. #}
{% macro occupancy_of(measure) -%}
    case {{ measure }}
        when 'beds_needed' then {{ var('bed_occupancy') }}
        when 'maternity_beds_needed' then {{ var('maternity_occupancy') }}
        else 1
    end
{%- endmacro %}


{# The pools in which past errors are measured, from the smallest places to the largest. #}
{% macro hospital_pools() -%}
    ['trust', 'icb', 'nhs_region', 'country']
{%- endmacro %}


{# True where one amount is over `factor` times the other, and by more than the noise in `least_gap`. #}
{% macro far_apart(one, other, factor, least_gap) -%}
    coalesce(
        greatest({{ one }}, {{ other }}) > {{ factor }} * least({{ one }}, {{ other }})
        and abs({{ one }} - {{ other }}) > {{ least_gap }},
        false
    )
{%- endmacro %}
