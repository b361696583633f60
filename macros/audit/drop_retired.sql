{# Working tables that only earlier releases made, once no view reads them. #}
{% macro drop_retired() %}
    {% set retired = [
        'int_area__base', 'int_area__sums', 'int_catchment__base', 'int_catchment__shares_by_age',
        'int_briefing__widening', 'int_intervals__all_widths',
        'int_health__district_demand', 'int_health__england', 'int_health__provider_demand',
        'int_health__published_lives', 'int_health__variant_tables', 'int_intervals__weights',
        'int_projection__baseline', 'int_projection__coverage', 'int_projection__district_sizes',
        'int_capacity__bases', 'int_capacity__checks', 'int_capacity__errors', 'int_capacity__lead_ins',
        'int_capacity__practice', 'int_capacity__rules', 'int_capacity__scores', 'int_capacity__spreads',
        'int_capacity__targets', 'int_capacity__trends', 'int_capacity__trials', 'int_hospital__curves',
    ] %}
    {% for model, schema_name, is_view in run_query("
        select model, schema_name, is_view from ukdemog_audit.builds
        where list_contains(" ~ ukdemog.text_list(retired) ~ ", model)
            and model not in (select name from ukdemog_audit.recipes)
            and not exists (
                select 1 from duckdb_views()
                where not list_contains(" ~ ukdemog.text_list(retired) ~ ", view_name) and contains(sql, model)
            )
    ") %}
        drop {{ 'view' if is_view else 'table' }} if exists {{ ukdemog.quoted_name(schema_name) }}.{{ model }};
        delete from ukdemog_audit.builds where model = '{{ model }}';
    {% endfor %}
{% endmacro %}
