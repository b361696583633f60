{# Every sex and age from 0 to 100, which is open-ended. #}
{% macro sexes_and_ages() -%}
    (
        select sex, cast(age as integer) as age
        from unnest(['female', 'male']) as sexes (sex)
        cross join generate_series(0, 100) as ages (age)
    )
{%- endmacro %}


{# National births, at the mothers' ages that districts have. #}
{% macro district_mother_age(age) -%}
    greatest(least({{ age }}, 44), 15)
{%- endmacro %}
