{#
    The survey's own columns, each with a comma before it, under their own names and types.
    One whose name is among `taken` becomes survey_<name>.
#}
{% macro survey_columns(alias, taken, caps=none) -%}
    {% set respondents = ref('stg_respondents') %}
    {% if execute and adapter.get_relation(respondents.database, respondents.schema, respondents.identifier) %}
        {% set columns = run_query(
            "select column_name[8:], column_type from (describe " ~ respondents ~ ")"
            ~ " where starts_with(column_name, 'survey.')"
        ) %}
        {% set capped = run_query('select lower(column_name) from ' ~ caps) | map('first') | list
            if caps and adapter.get_relation(caps.database, caps.schema, caps.identifier) else [] %}
        {% set names = columns | map('first') | map('lower') | list %}
        {% for name, type in columns %}
            {% set source = alias ~ '.' ~ ukdemog.quoted_name('survey.' ~ name) %}
            , {{ ukdemog.capped(source, name, type, caps) if name | lower in capped else source }}
            as {{ ukdemog.quoted_name(
                ukdemog.free_name(name, taken + names) if name | lower in taken else name
            ) }}
        {% endfor %}
    {% endif %}
{%- endmacro %}


{% macro free_name(name, used) %}
    {{ return(ukdemog.free_name('survey_' ~ name, used) if name | lower in used else name) }}
{% endmacro %}


{# Unlike least(), this leaves a missing value missing. #}
{% macro capped(source, name, type, caps) -%}
    {% set cap %}
        (select maximum from {{ caps }} where lower(column_name) = lower({{ ukdemog.text_literal(name) }}))
    {% endset %}
    if({{ source }} > {{ cap }}, cast({{ 'floor' if 'INT' in type }}({{ cap }}) as {{ type }}), {{ source }})
{%- endmacro %}
