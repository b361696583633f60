{#
    After every model: a fingerprint of its code, its vars and its parents' fingerprints.
    A model is stale once a parent's fingerprint differs from the one that it was built on.
    A reader's parent is its own files, for which raw_inventory records the fingerprint.
#}
{% macro record_build() %}
    {% if execute %}
        {% set parents = [] %}
        {% for node in model.depends_on.get('nodes', []) %}
            {% set parent = node.split('.')[-1] %}
            {% do parents.append('files of ' ~ model.name if parent == 'raw_inventory' else parent) %}
        {% endfor %}

        {% set used = {} %}
        {% for word in modules.re.findall('[\'"](\\w+)[\'"]', model.raw_code) if var.has_var(word) %}
            {% do used.update({word: var(word) | string}) %}
        {% endfor %}
        {% set code = model.compiled_code if model.get('language') == 'sql' else model.checksum.checksum %}

        delete from ukdemog_audit.builds where model = '{{ model.name }}';
        insert into ukdemog_audit.builds by name
        select
            '{{ model.name }}' as model,
            {{ ukdemog.text_literal(this.schema) }} as schema_name,
            {{ model.config.materialized == 'view' }} as is_view,
            {{ model.fqn[1] == 'marts' }} as is_mart,
            {{ ukdemog.text_literal(tojson(used)) }} as vars,
            {{ ukdemog.text_list(parents) }} as parents,
            string_agg(parent.fingerprint order by parent.model) as parent_fingerprints,
            md5(concat(
                '{{ local_md5(code ~ tojson(used)) }}',
                string_agg(parent.fingerprint order by parent.model)
            )) as fingerprint,
            coalesce(bool_or(parent.is_demo), false) as is_demo,
            now() as built_at
        from ukdemog_audit.builds as parent
        where list_contains({{ ukdemog.text_list(parents) }}, parent.model);
    {% endif %}
{% endmacro %}
