{% macro text_literal(text) -%}
    '{{ text | string | replace("'", "''") }}'
{%- endmacro %}


{% macro text_list(texts) -%}
    [{% for text in texts %}{{ ukdemog.text_literal(text) }}{{ ', ' if not loop.last }}{% endfor %}]::varchar[]
{%- endmacro %}


{% macro quoted_name(name) -%}
    "{{ name | replace('"', '""') }}"
{%- endmacro %}


{# A year by its start, as the NHS writes it: 2024-25. #}
{% macro financial_year(year) -%}
    format('{}-{:02d}', {{ year }}, mod({{ year }} + 1, 100))
{%- endmacro %}


{% macro with_commas(number) -%}
    format('{:,}', cast({{ number }} as bigint))
{%- endmacro %}


{% macro school_year(year) -%}
    replace({{ ukdemog.financial_year(year) }}, '-', '/')
{%- endmacro %}
