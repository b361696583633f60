{# The head of a lambda over a list's entry and its position, `nth`. sqlfluff needs brackets there. #}
{% macro numbered(entry) -%}
    lambda {{ ('(%s, nth)' if var('is_linting', false) else '%s, nth') % entry }}:
{%- endmacro %}


{# Some terms to write out in turn. sqlfluff takes minutes over hundreds, and two show it as much. #}
{% macro written_out(terms) %}
    {{ return((terms | list)[:2] if var('is_linting', false) else terms) }}
{% endmacro %}
