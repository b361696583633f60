{# An aggregate: the value that all rows with one agree on, or else null. #}
{% macro sole(expression) -%}
    case when count(distinct {{ expression }}) = 1 then min({{ expression }}) end
{%- endmacro %}
