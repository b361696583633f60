{% macro age_bands() -%}
    (
        values ('all', 0, 100), ('0-15', 0, 15), ('16-64', 16, 64), ('65-84', 65, 84), ('85+', 85, 100)
    ) as bands (age_band, youngest, oldest)
{%- endmacro %}


{# The first age of the backtest's group that holds `age`. #}
{% macro backtest_age_group(age) -%}
    case when {{ age }} between 16 and 19 then 16 else least({{ age }} // 5 * 5, 90) end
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
