{# An aggregate: the least sure `basis` among a place's parts. #}
{% macro weakest_basis(basis) -%}
    arg_max({{ basis }}, list_position(['recorded', 'modelled', 'projected', 'revised'], {{ basis }}))
{%- endmacro %}


{# An aggregate: the sum, or null if any part is unknown. #}
{% macro whole_sum(value) -%}
    case when count({{ value }}) = count(*) then sum({{ value }}) end
{%- endmacro %}
