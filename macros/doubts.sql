{# The usual remedy for a doubt about a hospital's published figures. #}
{% macro give_own_counts(when) -%}
    'Give the trust''s own counts in health/activity_counts.csv {{ when }}.'
{%- endmacro %}


{% macro whole_numbers(numbers) -%}
    array_to_string(cast({{ numbers }} as bigint[]), ', ')
{%- endmacro %}
