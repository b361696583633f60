{% macro create_audit_schema() %}
    create schema if not exists ukdemog_audit;

    create table if not exists ukdemog_audit.files_read (
        reader varchar, path varchar, input varchar, sha256 varchar, "rows" bigint, is_demo boolean
    );

    create table if not exists ukdemog_audit.notes (reader varchar, level varchar, message varchar);

    {# The path is null for the demo. `ukdemog build` sets the stamp, and any other build clears it. #}
    create table if not exists ukdemog_audit.data_folder (path varchar, stamp varchar);

    create table if not exists ukdemog_audit.given_vars (name varchar, yaml varchar);

    create table if not exists ukdemog_audit.recipes (
        node varchar, name varchar, is_test boolean, parents varchar[], vars varchar, recipe varchar
    );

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

    create table if not exists ukdemog_audit.tests (
        node varchar, name varchar, status varchar, findings varchar[], remedy varchar, fingerprint varchar
    );

    {# What each node would be made from if it ran now. #}
    create or replace view ukdemog_audit.ingredients as
    select
        recipes.node, recipes.name, recipes.is_test, recipes.parents, recipes.vars, recipes.recipe,
        string_agg(parent.fingerprint order by parent.model) as parent_fingerprints,
        md5(concat(recipes.recipe, string_agg(parent.fingerprint order by parent.model))) as fingerprint,
        coalesce(bool_or(parent.is_demo), false) as is_demo
    from ukdemog_audit.recipes as recipes
    left join ukdemog_audit.builds as parent on list_contains(recipes.parents, parent.model)
    group by recipes.node, recipes.name, recipes.is_test, recipes.parents, recipes.vars, recipes.recipe;

    create or replace view ukdemog_audit.model_status as
    with recursive stale as (
        select builds.model
        from ukdemog_audit.builds as builds
        inner join ukdemog_audit.ingredients as ingredients
            on builds.model = ingredients.name and not ingredients.is_test
        where builds.fingerprint is distinct from ingredients.fingerprint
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

    {# What `ukdemog build` runs, with everything below it. #}
    create or replace view ukdemog_audit.outdated as
    select ingredients.node
    from ukdemog_audit.ingredients as ingredients
    where case
        when ingredients.is_test then not exists (
            select 1 from ukdemog_audit.tests as tests
            where tests.node = ingredients.node and tests.fingerprint = ingredients.fingerprint
                and tests.status in ('pass', 'warn')
        )
        else not exists (
            select 1 from ukdemog_audit.model_status as status
            inner join information_schema.tables as tables
                on status.schema_name = tables.table_schema and status.model = tables.table_name
            where status.model = ingredients.name and not status.is_stale
        )
    end;
{% endmacro %}
