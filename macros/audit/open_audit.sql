{# Before every command: check the vars, and leave them where Python models can read them. #}
{% macro open_audit() %}
    {% set settings = ukdemog.checked_settings() %}
    {% if execute and project_name == 'ukdemog' %}
        {% for name in invocation_args_dict.get('vars', {}) if name not in settings %}
            {% do exceptions.warn(
                "ukdemog has no var '" ~ name ~ "'. Its vars are: " ~ settings | sort | join(', ')
            ) %}
        {% endfor %}
    {% endif %}

    {{ ukdemog.create_audit_schema() }}
    {{ ukdemog.create_history() }}

    {# The library refuses a project whose format is not its own PROJECT_FORMAT. #}
    create or replace table ukdemog_audit.current_vars as
    select {{ ukdemog.text_literal(tojson(settings)) }} as vars, now() as set_at, 2 as project_format;

    {% if execute and flags.WHICH in ('build', 'run', 'seed', 'snapshot') %}
        {% do ukdemog.protect_own_tables(settings['data_dir']) %}
        update ukdemog_audit.data_folder set stamp = null;
        {{ ukdemog.record_recipes() }}
        {% if flags.WHICH != 'seed' %}
            {{ ukdemog.remember_vars() }}
        {% endif %}
    {% endif %}
{% endmacro %}
