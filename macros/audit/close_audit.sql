{# After every command: record the tests, and deal with what a partial build left. #}
{% macro close_audit(results) %}
    {% if execute and results %}
        {{ ukdemog.record_tests(results) }}
        {% do ukdemog.keep_history(results) %}
        {{ ukdemog.empty_leftover_demo() }}
        {{ ukdemog.mark_marts() }}
        {{ ukdemog.drop_retired() }}
    {% endif %}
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
        {% set name = ukdemog.text_literal(model) %}
        delete from {{ ukdemog.quoted_name(schema_name) }}.{{ ukdemog.quoted_name(model) }};
        update ukdemog_audit.builds set fingerprint = 'emptied' where model = {{ name }};
        delete from ukdemog_audit.files_read where 'raw_' || reader = {{ name }};
        delete from ukdemog_audit.notes where 'raw_' || reader = {{ name }};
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
        comment on {{ 'view' if is_view else 'table' }}
        {{ ukdemog.quoted_name(schema_name) }}.{{ ukdemog.quoted_name(model) }}
        is {{ ukdemog.text_literal(mark ~ description) }};
    {% endfor %}
    {% if stale and not ukdemog.is_on_a_copy() %}
        {% do exceptions.warn(
            'Stale until rebuilt, as their inputs or vars have changed: ' ~ stale | join(', ')
        ) %}
    {% endif %}
{% endmacro %}
