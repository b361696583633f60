{# A list by sex and age, as its mean in each of the backtest's groups, which ends at `oldest`. #}
{% macro by_backtest_group(values, oldest=100) -%}
    {% set starts = [0, 5, 10, 15, 16] + range(20, 91, 5) | list %}
    case when {{ values }} is not null then [
        {%- for first_cell in [1, 102] -%}
            {%- for start in starts -%}
                list_avg(list_slice({{ values }}, {{ first_cell + start }}, {{ first_cell + (oldest if loop.last else loop.nextitem - 1) }})),
            {%- endfor -%}
        {%- endfor -%}
    ] end
{%- endmacro %}


{# Standard deviations from the middle to an end of a normal interval, by Tukey's approximation. #}
{% macro normal_deviations(level) -%}
    (4.91 * (pow((1 + {{ level }}) / 2, 0.14) - pow((1 - {{ level }}) / 2, 0.14)))
{%- endmacro %}


{#
    Half of an interval, in logs: past errors and the national shocks that they lack, as independent.
    Births wander as a random walk, and each year's are a sixteenth of the children.
#}
{% macro half_width(past, band, horizon, drift=0) -%}
    sqrt(
        pow({{ past }}, 2)
        + pow({{ ukdemog.normal_deviations(var('population_interval_level')) }}, 2) * (
            pow({{ drift }}, 2)
            + pow({{ horizon }}, 2) * case
                when {{ band }} = '85+' then pow({{ var('interval_national_shock_85_plus') }}, 2)
                else pow({{ var('interval_national_shock') }}, 2)
            end
            + case
                when {{ band }} = '0-15'
                    then pow({{ var('interval_births_shock') }} / 16, 2)
                    * {{ horizon }} * ({{ horizon }} + 1) * (2 * {{ horizon }} + 1) / 6
                else 0
            end
        )
    )
{%- endmacro %}
