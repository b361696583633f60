{#
    Every sex and age from 0 to 100, which is open-ended. A place's people in a year are one list
    in the order of `cell`. Births stop at the cell of women aged 44.
#}
{% macro sexes_and_ages() -%}
    (
        select sex, cast(age as integer) as age, {{ ukdemog.cell() }} as cell
        from unnest(['female', 'male']) as sexes (sex)
        cross join generate_series(0, 100) as ages (age)
    )
{%- endmacro %}


{# How many ages each sex has in a list: 101, or 91 in a publisher's, which stops at 90 and over. #}
{% macro ages_a_sex(oldest=100) %}
    {{ return(oldest + 1) }}
{% endmacro %}


{# The length of a list by sex and age: 202, or 182 to 90 and over. #}
{% macro list_length(oldest=100) %}
    {{ return(2 * ukdemog.ages_a_sex(oldest)) }}
{% endmacro %}


{# Where a sex's age 0 stands in such a list. Women come first, and SQL counts from 1. #}
{% macro first_cell(sex, oldest=100) %}
    {{ return({'female': 1, 'male': ukdemog.ages_a_sex(oldest) + 1}[sex]) }}
{% endmacro %}


{# The length of a list of births by mother's age, from 0 to 44. #}
{% macro births_length() %}
    {{ return(45) }}
{% endmacro %}


{% macro cell(age='age', sex='sex') -%}
    cast({{ age }} + case
        when {{ sex }} = 'male' then {{ ukdemog.first_cell('male') }}
        else {{ ukdemog.first_cell('female') }}
    end as integer)
{%- endmacro %}


{# A list with the same `value` in every cell. #}
{% macro filled_with(value, length) -%}
    list_resize([cast({{ value }} as double)], {{ length }}, {{ value }})
{%- endmacro %}


{# An aggregate: `value` as a list by sex and age. This is quicker than `order by`. #}
{% macro by_cell(value, order=none) -%}
    list_select(list({{ value }}), list_grade_up(list({{ order or ukdemog.cell() }})))
{%- endmacro %}


{# A list by mother's age from 15, with `filler` at the younger ages. #}
{% macro from_age_0(values, filler) -%}
    {{ ukdemog.filled_with(filler, 15) }} || {{ values }}
{%- endmacro %}


{# A list of each sex's ages to 90+, taken to 100+ by a list of int_cohort__oldest_shares. #}
{% macro split_oldest(people, shares) -%}
    {% set ages_from_90 = 11 %}
    {% for sex in ['female', 'male'] %}
        {% set aged_0 = ukdemog.first_cell(sex, oldest=90) %}
        {{ '||' if not loop.first }} list_slice({{ people }}, {{ aged_0 }}, {{ aged_0 + 89 }})
        || list_transform(
            range(1, {{ ages_from_90 + 1 }}),
            lambda nth: {{ people }}[{{ aged_0 + 90 }}]
            -- With nobody to take shares from, the oldest stay at 90.
            * coalesce({{ shares }}[{{ ages_from_90 * loop.index0 }} + nth], cast(nth = 1 as integer))
        )
    {% endfor %}
{%- endmacro %}


{# National births, at the mothers' ages that districts have. #}
{% macro district_mother_age(age) -%}
    greatest(least({{ age }}, 44), 15)
{%- endmacro %}


{# A mapping of first ages to values, at `age`. #}
{% macro value_at_age(values, age) -%}
    {% set steps = [] %}
    {% for first_age, value in values.items() %}
        {% do steps.append((first_age | int, value | float)) %}
    {% endfor %}
    cast(case
        {% for first_age, value in steps | sort(reverse=true) %}
            when {{ age }} >= {{ first_age }} then {{ value }}
        {% endfor %}
    end as double)
{%- endmacro %}
