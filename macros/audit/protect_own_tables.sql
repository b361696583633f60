{# dbt builds in place, so it may put neither the demo nor a dry run over a user's own figures. #}
{% macro protect_own_tables(data_dir) %}
    {% set builds_demo = data_dir is none and 'model.ukdemog.raw_inventory' in selected_resources %}
    {% if (builds_demo or ukdemog.is_dry_run()) and not ukdemog.is_on_a_copy() and ukdemog.has_own_tables() %}
        {% do exceptions.raise_compiler_error(
            'This warehouse holds tables built from your files, and nothing was changed. ' ~ (
                'No data_dir was given, so the demo would replace them. Run `ukdemog build` to rebuild '
                ~ "from the same folder, or add --vars '{data_dir: PATH}'. "
                ~ '`ukdemog build --demo` builds the demo regardless.'
                if builds_demo else
                'A dry run would empty them. `ukdemog build --empty` does one on a copy.'
            )
        ) %}
    {% endif %}
{% endmacro %}


{% macro has_own_tables() %}
    {{ return(
        run_query("from duckdb_tables() where schema_name = 'ukdemog_audit' and table_name = 'files_read'
            and database_name = current_database()") | length > 0
        and run_query('from ukdemog_audit.files_read where not is_demo limit 1') | length > 0
    ) }}
{% endmacro %}


{# `ukdemog build` makes its own checks, and gives its own summary. #}
{% macro is_on_a_copy() %}
    {{ return(env_var('UKDEMOG_ON_A_COPY', '') != '') }}
{% endmacro %}
