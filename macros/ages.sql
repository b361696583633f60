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


{% macro cell(age='age') -%}
    cast({{ age }} + case when sex = 'male' then 102 else 1 end as integer)
{%- endmacro %}


{# An aggregate: `value` as a list by sex and age. This is quicker than `order by`. #}
{% macro by_cell(value, order=none) -%}
    list_select(list({{ value }}), list_grade_up(list({{ order or ukdemog.cell() }})))
{%- endmacro %}


{# A list by mother's age from 15, with `filler` at the younger ages. #}
{% macro from_age_0(values, filler) -%}
    list_resize([cast({{ filler }} as double)], 15, {{ filler }}) || {{ values }}
{%- endmacro %}


{# A list of each sex's ages to 90+, taken to 100+ by a list of int_cohort__oldest_shares. #}
{% macro split_oldest(people, shares) -%}
    {% for sex in [0, 1] %}
        {{ '||' if sex }} list_slice({{ people }}, {{ 91 * sex + 1 }}, {{ 91 * sex + 90 }})
        || list_transform(
            range(1, 12),
            lambda nth: {{ people }}[{{ 91 * sex + 91 }}]
            -- With nobody to take shares from, the oldest stay at 90.
            * coalesce({{ shares }}[{{ 11 * sex }} + nth], cast(nth = 1 as integer))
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
