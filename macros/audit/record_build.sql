{# After every model: what it was made from. A dry run's tables match no recipe. #}
{% macro record_build() %}
    {% if execute %}
        delete from ukdemog_audit.builds where model = {{ ukdemog.text_literal(model.name) }};
        insert into ukdemog_audit.builds by name
        select
            name as model,
            {{ ukdemog.text_literal(this.schema) }} as schema_name,
            {{ model.config.materialized == 'view' }} as is_view,
            {{ model.fqn[1] == 'marts' }} as is_mart,
            vars,
            parents,
            parent_fingerprints,
            {{ "'dry run'" if ukdemog.is_dry_run() else 'fingerprint' }} as fingerprint,
            is_demo,
            now() as built_at
        from ukdemog_audit.ingredients
        where node = {{ ukdemog.text_literal(model.unique_id) }};

        {% if model.name == 'raw_inventory' %}
            {{ ukdemog.record_files(this) }}
        {% endif %}
    {% endif %}
{% endmacro %}


{# The parents that are not models, and the folder that a later build returns to. #}
{% macro record_files(inventory) %}
    delete from ukdemog_audit.builds where schema_name is null;
    insert into ukdemog_audit.builds by name
    select
        coalesce('files of raw_' || reader, 'all files') as model,
        md5(string_agg(concat(digest, is_demo, has_companions) order by input)) as fingerprint,
        bool_or(is_demo) as is_demo
    from {{ inventory }}
    group by rollup (reader)
    union all
    select distinct 'the library', library, false from {{ inventory }}
    union all
    select distinct 'the version', version, false from {{ inventory }};

    delete from ukdemog_audit.files_read where reader not in (select reader from {{ inventory }});
    delete from ukdemog_audit.notes
    where reader <> 'inventory' and reader not in (select reader from {{ inventory }});

    delete from ukdemog_audit.data_folder;
    insert into ukdemog_audit.data_folder (path)
    select distinct nullif(source, 'the demo') from {{ inventory }};
{% endmacro %}


{# A build that looks at the files starts afresh. A narrower one adds to the vars given before. #}
{% macro remember_vars() %}
    {% if 'model.ukdemog.raw_inventory' in selected_resources %}
        delete from ukdemog_audit.given_vars;
    {% endif %}
    {% for name, value in invocation_args_dict.get('vars', {}).items() if name != 'data_dir' %}
        delete from ukdemog_audit.given_vars where name = {{ ukdemog.text_literal(name) }};
        insert into ukdemog_audit.given_vars
        values ({{ ukdemog.text_literal(name) }}, {{ ukdemog.text_literal(toyaml(value)) }});
    {% endfor %}
{% endmacro %}


{% macro is_dry_run() %}
    {{ return(invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) }}
{% endmacro %}
