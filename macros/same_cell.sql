{# The join condition between two tables of one row for each area, sex, age and year. #}
{% macro same_cell(left, right) -%}
    {% for key in ['area_code', 'sex', 'age', 'year'] -%}
        {{ left }}.{{ key }} = {{ right }}.{{ key }}{{ ' and ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
