{#
    A list by sex and age, as its mean in each of the backtest's groups, which ends at `oldest`.
    Unless `is_fine`, the children's groups that are cut from a five-year one take its mean.
#}
{% macro by_backtest_group(values, oldest=100, is_fine=false) -%}
    {% set coarse = [0, 5, 10, 15, 16] + range(20, 91, 5) | list %}
    {% set starts = (coarse + [1, 4, 11]) | sort %}
    {% set cuts = (starts if is_fine else coarse) + [oldest + 1] %}
    case when {{ values }} is not null then [
        {%- for first_cell in [ukdemog.first_cell('female'), ukdemog.first_cell('male')] -%}
            {%- for start in ukdemog.written_out(starts) -%}
                {%- set first, after = cuts | select('le', start) | max, cuts | select('gt', start) | min -%}
                list_avg(list_slice({{ values }}, {{ first_cell + first }}, {{ first_cell + after - 1 }})),
            {%- endfor -%}
        {%- endfor -%}
    ] end
{%- endmacro %}


{# The length of such a list. #}
{% macro backtest_length() %}
    {{ return(46) }}
{% endmacro %}


{# The people of both sexes in a band of ages, from a list by sex and age. #}
{% macro people_aged(people, youngest, oldest) -%}
    {% set women, men = ukdemog.first_cell('female'), ukdemog.first_cell('male') -%}
    list_sum(list_slice({{ people }}, {{ women }} + {{ youngest }}, {{ women }} + {{ oldest }}))
    + list_sum(list_slice({{ people }}, {{ men }} + {{ youngest }}, {{ men }} + {{ oldest }}))
{%- endmacro %}


{# Standard deviations from the middle to an end of a normal interval, by Tukey's approximation. #}
{% macro normal_deviations(level) -%}
    (4.91 * (pow((1 + {{ level }}) / 2, 0.14) - pow((1 - {{ level }}) / 2, 0.14)))
{%- endmacro %}


{% macro level_deviations() -%}
    {{ ukdemog.normal_deviations(var('population_interval_level')) }}
{%- endmacro %}


{#
    What births add to the variance of `measure`, a row like those of int_intervals__measures. They
    wander as a random walk with steps of `shock`, and each year's change reaches the children of the
    band who are born from then on.
#}
{% macro births_variance(measure, horizon, shock) -%}
    {% set ages = '(%s.oldest_child - %s.youngest_child + 1)' % (measure, measure) %}
    {% set born = 'greatest(%s - %s.youngest_child, 0)' % (horizon, measure) %}
    {% set some = 'least(%s, %s)' % (born, ages) %}
    pow({{ shock }} * {{ measure }}.of_children, 2)
    * ({{ some }} * ({{ some }} + 1) * (2 * {{ some }} + 1) / 6 / pow({{ ages }}, 2) + {{ born }} - {{ some }})
{%- endmacro %}


{#
    Half of the national part of the range of such a `measure`, in logs, from the row `national` of
    int_intervals__national. Births, migration and deaths err apart, so only the two older bands add
    up in full. Children yet to be born share the doubt about births.
#}
{% macro national_width(measure, national) -%}
    {% set shares, deviations = measure ~ '.shares', national ~ '.deviations' %}
    {% set births_shock = "%s['births'] / sqrt(greatest(%s.horizon, 1))" % (deviations, national) %}
    {{ ukdemog.level_deviations() }} * case
        when {{ measure }}.is_main then {{ deviations }}[{{ measure }}.measure]
        else greatest({{ deviations }}['all'], sqrt(
            greatest(
                pow({{ shares }}['0-15'] * {{ deviations }}['0-15'], 2),
                {{ ukdemog.births_variance(measure, national ~ '.horizon', births_shock) }}
            )
            + pow({{ shares }}['16-64'] * {{ deviations }}['16-64'], 2)
            + pow({{ shares }}['65-84'] * {{ deviations }}['65-84'] + {{ shares }}['85+'] * {{ deviations }}['85+'], 2)
        ))
    end
{%- endmacro %}


{# A range's width and a penalty for a miss, as a fraction of the forecast, from both in logs. #}
{% macro interval_score(width, error) -%}
    exp({{ width }}) - exp(-{{ width }}) + 2 / (1 - {{ var('population_interval_level') }})
    * greatest(exp(-{{ width }}) - exp({{ error }}), exp({{ error }}) - exp({{ width }}), 0)
{%- endmacro %}


{# A row of `widths`, with the error of a row of `own` added on the `share` that is in small areas. #}
{% macro with_small_areas_error(widths, own, share) -%}
    {{ widths }}.is_extrapolated or coalesce({{ own }}.is_extrapolated, false) as is_extrapolated,
    {% for width in ['local_width', 'half_width'] -%}
        sqrt(pow({{ widths }}.{{ width }}, 2) + coalesce(pow({{ own }}.width * {{ share }}, 2), 0))
            as {{ width }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{# The condition that joins a place and year of `rows` to today's `widths`. A small area takes its district's. #}
{% macro has_widths(rows, widths) -%}
    replace({{ rows }}.place_type, 'small_area', 'district') = {{ widths }}.place_type
    and coalesce({{ rows }}.district_code, {{ rows }}.place_code) = {{ widths }}.place_code
    and {{ rows }}.year = {{ widths }}.year and {{ widths }}.is_today
{%- endmacro %}
