{# A list by sex and age, as its mean in each of the backtest's groups, which ends at `oldest`. #}
{% macro by_backtest_group(values, oldest=100) -%}
    {% set starts = [0, 5, 10, 15, 16] + range(20, 91, 5) | list %}
    case when {{ values }} is not null then [
        {%- for first_cell in [ukdemog.first_cell('female'), ukdemog.first_cell('male')] -%}
            {%- for start in ukdemog.written_out(starts) -%}
                list_avg(list_slice({{ values }}, {{ first_cell + start }}, {{ first_cell + (oldest if loop.last else loop.nextitem - 1) }})),
            {%- endfor -%}
        {%- endfor -%}
    ] end
{%- endmacro %}


{# Standard deviations from the middle to an end of a normal interval, by Tukey's approximation. #}
{% macro normal_deviations(level) -%}
    (4.91 * (pow((1 + {{ level }}) / 2, 0.14) - pow((1 - {{ level }}) / 2, 0.14)))
{%- endmacro %}


{% macro level_deviations() -%}
    {{ ukdemog.normal_deviations(var('population_interval_level')) }}
{%- endmacro %}


{#
    What births add to the variance of a measure, a row of int_intervals__measures. They wander as a
    random walk, and each year's change reaches the children of the band who are born from then on.
#}
{% macro births_variance(measure, horizon) -%}
    {% set ages = '(%s.oldest_child - %s.youngest_child + 1)' % (measure, measure) %}
    {% set born = 'greatest(%s - %s.youngest_child, 0)' % (horizon, measure) %}
    {% set some = 'least(%s, %s)' % (born, ages) %}
    pow({{ var('interval_births_shock') }} * {{ measure }}.of_children, 2)
    * ({{ some }} * ({{ some }} + 1) * (2 * {{ some }} + 1) / 6 / pow({{ ages }}, 2) + {{ born }} - {{ some }})
{%- endmacro %}


{# Half of the local range, in logs: past errors given the nation, and shocks that they lack. #}
{% macro local_width(past, measure, horizon, drift=0) -%}
    sqrt(
        pow({{ var('interval_local_margin') }} * {{ past }}, 2)
        + pow({{ ukdemog.level_deviations() }}, 2) * (
            pow({{ drift }}, 2) + pow({{ var('interval_local_shock') }} * ({{ horizon }}), 2)
            + {{ ukdemog.births_variance(measure, horizon) }}
        )
    )
{%- endmacro %}


{# The least standard deviation of a main band's national part, whatever the record says. #}
{% macro national_floor(measure, horizon) -%}
    sqrt(
        pow(({{ horizon }}) * case
            when {{ measure }}.measure = '85+' then {{ var('interval_national_shock_85_plus') }}
            else {{ var('interval_national_shock') }}
        end, 2)
        + {{ ukdemog.births_variance(measure, horizon) }}
    )
{%- endmacro %}


{# A range's width and a penalty for a miss, as a fraction of the forecast, from both in logs. #}
{% macro interval_score(width, error) -%}
    exp({{ width }}) - exp(-{{ width }}) + 2 / (1 - {{ var('population_interval_level') }})
    * greatest(exp(-{{ width }}) - exp({{ error }}), exp({{ error }}) - exp({{ width }}), 0)
{%- endmacro %}
