{# The rows of `query` on a model, while a build runs. Before the model exists there are none. #}
{% macro rows_now(relation, query) %}
    {% set is_there = execute and adapter.get_relation(target.database, relation.schema, relation.identifier) %}
    {{ return(run_query(query).rows if is_there else []) }}
{% endmacro %}


{# The least `column` of a model, as a literal. Unlike a subquery, that spares a view its other rows. #}
{% macro least_of(model, column, condition='true') -%}
    {% set relation = ref(model) %}
    {% set found = ukdemog.rows_now(relation, 'select min(' ~ column ~ ') from ' ~ relation ~ ' where ' ~ condition) %}
    {{- ukdemog.text_literal(found[0][0]) if found and found[0][0] is not none else 'cast(null as varchar)' -}}
{%- endmacro %}


{# Likewise, the whole numbers in some `columns` of a model, as a list to follow `in`. #}
{% macro values_in(model, columns) -%}
    {% set relation = ref(model) %}
    {% set found = ukdemog.rows_now(
        relation, 'select distinct unnest([' ~ columns | join(', ') ~ ']) from ' ~ relation ~ ' order by 1'
    ) %}
    ({{ found | map(attribute=0) | reject('none') | join(', ') or 'null' }})
{%- endmacro %}


{#
    A join to one row, which DuckDB expects to be 2,000. It takes our largest views for far smaller than
    they are, and would hold all of one in memory to join it to a stored table, and not the reverse.
#}
{% macro as_a_large_view() -%}
    cross join (select true as is_large from range(10000) as numbers (n) where n * n = 0)
{%- endmacro %}
