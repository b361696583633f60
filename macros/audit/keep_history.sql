{#
    `outlook` as it was at each build that changed it. These tables are the user's data.

    As in a dbt snapshot, a figure has a row for each value that it has held. A snapshot would be
    taken before the last test had run, and so would keep the figures of a build that failed.
#}
{% macro create_history() %}
    create table if not exists ukdemog_audit.history_builds (
        build_id integer, built_at timestamp, version varchar, data_folder varchar, is_demo boolean
    );

    {# The rows with no build_id are the last build's, whether or not it moved a figure. #}
    create table if not exists ukdemog_audit.history_inputs (
        build_id integer, kind varchar, name varchar, value varchar, reader varchar
    );

    create table if not exists ukdemog_audit.history_figures (
        place_code varchar, measure varchar, year integer,
        value double, interval_lower double, interval_upper double,
        first_build integer, replaced_by integer
    );
{% endmacro %}


{% macro keep_history(results) %}
    {% if flags.WHICH in ('build', 'run') and not ukdemog.is_dry_run() %}
        {% do run_query(ukdemog.prune_history()) %}
        {% for schema_name, is_demo in ukdemog.outlook_to_keep(results) %}
            {% do run_query(ukdemog.add_to_history(ukdemog.quoted_name(schema_name) ~ '.outlook', is_demo)) %}
        {% endfor %}
        {% do run_query("
            update ukdemog_audit.builds
            set is_demo = exists (from ukdemog_audit.history_builds as kept where kept.is_demo)
            where model in ('outlook_history', 'outlook_history_inputs')
        ") %}
    {% endif %}
{% endmacro %}


{# The demo's history goes once the inputs are a user's own. So does what no kept build needs. #}
{% macro prune_history() %}
    delete from ukdemog_audit.history_builds
    where is_demo and not exists (from ukdemog_audit.builds as files where schema_name is null and files.is_demo);

    delete from ukdemog_audit.history_inputs
    where build_id is not null and build_id not in (select build_id from ukdemog_audit.history_builds);

    delete from ukdemog_audit.history_figures
    where not exists (
        from ukdemog_audit.history_builds
        where build_id >= first_build and build_id < coalesce(replaced_by, 2147483647)
    );
{% endmacro %}


{# No row if anything has failed, if `outlook` is stale, or if it is the demo's and the history is not. #}
{% macro outlook_to_keep(results) %}
    {% set statuses = results | map(attribute='status') | map('string') | list %}
    {% if statuses | reject('in', ['success', 'pass', 'warn', 'no-op']) | list %}
        {{ return([]) }}
    {% endif %}
    {% set passed = results | map(attribute='node.unique_id') | list %}
    {{ return(run_query("
        select schema_name, is_demo from ukdemog_audit.model_status
        where model = 'outlook' and not is_stale
            and schema_name in (select schema_name from duckdb_tables() where table_name = 'outlook')
            and not (is_demo and exists (from ukdemog_audit.history_builds as kept where not kept.is_demo))
            and not exists (
                from ukdemog_audit.tests semi join ukdemog_audit.ingredients using (node, fingerprint)
                where status in ('fail', 'error') and not list_contains(" ~ ukdemog.text_list(passed) ~ ", node)
            )
    ").rows) }}
{% endmacro %}


{% macro add_to_history(outlook, is_demo) %}
    begin transaction;

    delete from ukdemog_audit.history_builds where is_demo and not {{ is_demo }};
    {{ ukdemog.prune_history() }}
    delete from ukdemog_audit.history_inputs where build_id is null;
    insert into ukdemog_audit.history_inputs by name {{ ukdemog.inputs_now() }};

    {# Sums taken in another order differ in their last digits, which is no change. #}
    create or replace temp table moved as
    select place_code, measure, year
    from {{ outlook }} as now
    full join (from ukdemog_audit.history_figures where replaced_by is null) as kept
        using (place_code, measure, year)
    where (now.place_code is null) <> (kept.place_code is null)
        {% for figure in ('value', 'interval_lower', 'interval_upper') %}
            or (now.{{ figure }} is null) <> (kept.{{ figure }} is null)
            or abs(now.{{ figure }} - kept.{{ figure }}) > 1e-9 * greatest(abs(kept.{{ figure }}), 1)
        {% endfor %};

    {# A build that the user has deleted may still have its number on a figure that it replaced. #}
    create or replace temp table new_build as
    select 1 + greatest(
        (select coalesce(max(build_id), 0) from ukdemog_audit.history_builds),
        (select coalesce(max(replaced_by), 0) from ukdemog_audit.history_figures)
    ) as build_id
    where exists (from moved);

    update ukdemog_audit.history_figures as kept set replaced_by = (from new_build)
    from moved
    where kept.replaced_by is null
        and kept.place_code = moved.place_code and kept.measure = moved.measure and kept.year = moved.year;

    insert into ukdemog_audit.history_figures by name
    select place_code, measure, year, value, interval_lower, interval_upper, (from new_build) as first_build
    from {{ outlook }} semi join moved using (place_code, measure, year)
    order by place_code, measure, year;

    insert into ukdemog_audit.history_inputs
    select new_build.build_id, kind, name, value, reader
    from new_build, ukdemog_audit.history_inputs as inputs
    where inputs.build_id is null;

    insert into ukdemog_audit.history_builds
    select
        build_id,
        make_timestamp(epoch_us(now())),
        (select fingerprint from ukdemog_audit.builds where model = 'the version'),
        (select any_value(path) from ukdemog_audit.data_folder),
        {{ is_demo }}
    from new_build;

    drop table moved;
    drop table new_build;
    commit;
{% endmacro %}


{% macro inputs_now() %}
    {% set code = [{'name': 'macros', 'value': local_md5(tojson(ukdemog.macro_sources(), sort_keys=true))}] %}
    {% for node in graph.nodes.values() if node.package_name == 'ukdemog' and node.resource_type in ('model', 'seed') %}
        {% do code.append({'name': node.name, 'value': node.checksum.checksum}) %}
    {% endfor %}
    select distinct 'file' as kind, path as name, sha256 as value, reader from ukdemog_audit.files_read
    union all by name
    select distinct 'var' as kind, name, json_extract_string(vars, name) as value
    from (select vars, unnest(json_keys(vars)) as name from ukdemog_audit.recipes where not is_test)
    where name <> 'data_dir'
    union all by name
    select 'code' as kind, model as name, fingerprint as value
    from ukdemog_audit.builds where model in ('the library', 'the version')
    union all by name
    select 'code' as kind, unnest(
        from_json({{ ukdemog.text_literal(tojson(code)) }}, '[{"name": "varchar", "value": "varchar"}]'),
        max_depth := 2
    )
{% endmacro %}
