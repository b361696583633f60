{# After every command: say where tests found trouble, and deal with what a partial build left. #}
{% macro close_audit(results) %}
    {% if execute and results %}
        {% do ukdemog.show_test_findings(results) %}
        {% if results | selectattr('node.resource_type', 'equalto', 'model') | list %}
            {% do ukdemog.warn_of_other_vars() %}
        {% endif %}
        {{ ukdemog.empty_leftover_demo() }}
        {{ ukdemog.mark_marts() }}
    {% endif %}
{% endmacro %}


{# dbt gives only a count of the rows that a test found. #}
{% macro show_test_findings(results, most=5) %}
    {% for result in results
        if result.node.resource_type == 'test'
        and result.node.package_name == 'ukdemog'
        and result.status in ('warn', 'fail') %}
        {% set found = run_query(
            'select cast(columns(*) as varchar) from (' ~ result.node.compiled_code
            ~ '\n) order by all limit ' ~ most
        ) %}
        {% set lines = [result.status | upper ~ ' ' ~ result.node.name ~ ':'] %}
        {% for row in found %}
            {% set cells = [] %}
            {% for name, value in row.items() %}
                {% do cells.append(value if name == 'message' else name ~ ' ' ~ value) %}
            {% endfor %}
            {% do lines.append(cells | join(', ')) %}
        {% endfor %}
        {% if result.failures > most %}
            {% do lines.append('and ' ~ (result.failures - most) ~ ' more') %}
        {% endif %}
        {% do log(lines | join('\n    '), info=true) %}
    {% endfor %}
{% endmacro %}


{# Once the inputs are a user's own, tables that still hold the demo are emptied. #}
{% macro empty_leftover_demo() %}
    {% set leftovers = run_query("
        select status.model, status.schema_name
        from ukdemog_audit.model_status as status
        inner join duckdb_tables() as tables
            on status.schema_name = tables.schema_name and status.model = tables.table_name
        where status.is_demo and tables.database_name = current_database() and not exists (
            select 1 from ukdemog_audit.builds where schema_name is null and is_demo
        )
    ") %}
    {% for model, schema_name in leftovers %}
        delete from {{ ukdemog.quoted_name(schema_name) }}.{{ model }};
        delete from ukdemog_audit.files_read where 'raw_' || reader = '{{ model }}';
        delete from ukdemog_audit.notes where 'raw_' || reader = '{{ model }}';
    {% endfor %}
{% endmacro %}


{# Any DuckDB client shows a table's comment. #}
{% macro mark_marts() %}
    {% set marts = run_query("
        select status.model, status.schema_name, status.is_view, status.is_demo, status.is_stale
        from ukdemog_audit.model_status as status
        inner join information_schema.tables as tables
            on status.schema_name = tables.table_schema and status.model = tables.table_name
        where status.is_mart and tables.table_catalog = current_database()
            and status.model <> 'input_files'
        order by status.model
    ") %}
    {% set stale = [] %}
    {% for model, schema_name, is_view, is_demo, is_stale in marts %}
        {% set mark = 'STALE: its inputs or vars have changed. ' if is_stale
            else 'FICTIONAL DEMO. ' if is_demo else '' %}
        {% do stale.append(model) if is_stale else none %}
        {% set description = graph.nodes.get('model.ukdemog.' ~ model, {}).get('description', '') %}
        comment on {{ 'view' if is_view else 'table' }} {{ ukdemog.quoted_name(schema_name) }}.{{ model }}
        is {{ ukdemog.text_literal(mark ~ description) }};
    {% endfor %}
    {% if stale %}
        {% do exceptions.warn(
            'Stale until rebuilt, as their inputs or vars have changed: ' ~ stale | join(', ')
        ) %}
    {% endif %}
{% endmacro %}
