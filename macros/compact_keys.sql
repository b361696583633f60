{#
    The keys that only join bases to multipliers, as enums: text is slower to write and to match.
    Both sides need it, or every query of a mart turns them back into text.
#}
{% macro compact_keys(relation) -%}
    select * replace (
        cast(country_code as enum('E92000001', 'N92000002', 'S92000003', 'W92000004'))
            as country_code,
        cast(measure as enum('births', 'population')) as measure
    )
    from {{ relation }}
{%- endmacro %}
