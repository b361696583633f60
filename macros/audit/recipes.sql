{#
    What every table and test is made from. This is the only place that works it out.

    A node's recipe is a digest of its code, its configuration and the vars that it declares in
    `config.meta`. Its fingerprint adds its parents' fingerprints, and it is stale once that
    differs from the one that it was built with. Files and the Python library count as parents.
#}
{% macro record_recipes() %}
    {% set macros_digest = local_md5(tojson(ukdemog.macro_sources(), sort_keys=true)) %}

    {# `dbt seed` is given no vars, and says nothing about the models. #}
    {% set kinds = ['seed'] if flags.WHICH == 'seed' else ['seed', 'model', 'snapshot', 'test'] %}
    delete from ukdemog_audit.recipes {{ "where starts_with(node, 'seed.')" if kinds == ['seed'] }};

    {% set rows = [] %}
    {% for node in graph.nodes.values() if node.resource_type in kinds %}
        {% set code = node.raw_code ~ tojson(node.get('test_metadata'), sort_keys=true) %}
        {% set used = {} %}
        {% for name in (node.config.get('meta') or {}).get('vars', []) if var.has_var(name) %}
            {% do used.update({name: var(name) | string}) %}
        {% endfor %}
        {% set types = node.columns.values() | map(attribute='data_type') | list %}
        {% set shape = [node.schema, node.alias, node.config, node.columns | list, types] %}
        {% do rows.append({
            'node': node.unique_id,
            'name': node.name,
            'is_test': node.resource_type == 'test',
            'parents': ukdemog.parents_of(node),
            'vars': tojson(used),
            'recipe': local_md5(tojson([macros_digest, node.checksum, code, shape, used], sort_keys=true)),
        }) %}
    {% endfor %}
    insert into ukdemog_audit.recipes
    select unnest(from_json({{ ukdemog.text_literal(tojson(rows)) }}, '[{
        "node": "varchar", "name": "varchar", "is_test": "boolean", "parents": ["varchar"],
        "vars": "varchar", "recipe": "varchar"
    }]'), max_depth := 2);
{% endmacro %}


{# A reader's parent is its own files, so that a change to another input leaves it alone. #}
{% macro parents_of(node) %}
    {% set parents = ['the library'] if node.get('language') == 'python' and node.name != 'raw_inventory' else [] %}
    {% for parent in node.depends_on.get('nodes', []) %}
        {% set name = parent.split('.')[2] %}
        {% if name != 'raw_inventory' %}
            {% do parents.append(name) %}
        {% else %}
            {% do parents.append('files of ' ~ node.name if node.fqn[1] == 'readers' else 'all files') %}
        {% endif %}
    {% endfor %}
    {{ return(parents) }}
{% endmacro %}


{% macro macro_sources() %}
    {% set sources = {} %}
    {% for package in graph.nodes.values() | map(attribute='package_name') | unique | sort %}
        {% for name, entry in context.get(package, {}).items() %}
            {% do sources.update({name: sources.get(name, '') ~ entry.macro.macro_sql}) %}
        {% endfor %}
    {% endfor %}
    {{ return(sources) }}
{% endmacro %}
