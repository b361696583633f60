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

    create schema if not exists ukdemog_audit;

    create or replace table ukdemog_audit.current_vars as
    select {{ ukdemog.text_literal(tojson(settings)) }} as vars, now() as set_at;

    create table if not exists ukdemog_audit.files_read (
        reader varchar, path varchar, input varchar, sha256 varchar, "rows" bigint, is_demo boolean
    );

    create table if not exists ukdemog_audit.notes (reader varchar, level varchar, message varchar);

    create table if not exists ukdemog_audit.builds (
        model varchar,
        schema_name varchar,
        is_view boolean,
        is_mart boolean,
        vars varchar,
        parents varchar[],
        parent_fingerprints varchar,
        fingerprint varchar,
        is_demo boolean,
        built_at timestamptz
    );

    create or replace view ukdemog_audit.model_status as
    with recursive stale as (
        select child.model
        from ukdemog_audit.builds as child
        inner join ukdemog_audit.builds as parent on list_contains(child.parents, parent.model)
        group by child.model, child.parent_fingerprints
        having string_agg(parent.fingerprint order by parent.model)
            is distinct from child.parent_fingerprints
        union
        select child.model
        from ukdemog_audit.builds as child
        inner join stale on list_contains(child.parents, stale.model)
    )
    select
        model, schema_name, is_view, is_mart, is_demo,
        model in (select model from stale) as is_stale,
        vars, built_at
    from ukdemog_audit.builds
    where schema_name is not null;
{% endmacro %}
