{#
    A table whose variants do not depend on one another. When only a plan or a local scenario has
    changed, `ukdemog build` says so, and just those variants' rows are made again.
#}
{% materialization by_variant, adapter='duckdb' %}
    {% if not ukdemog.is_only_what_ifs() %}
        {{ return(materialization_table_duckdb()) }}
    {% endif %}

    {{ run_hooks(pre_hooks) }}
    {% call statement('main') %}
        delete from {{ this }}
        where variant not in ({{ ukdemog.what_if_variants(false) }});

        insert into {{ this }} by name
        select * from ({{ compiled_code }}
        ) where {{ ukdemog.is_due('variant') }}
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}


{#
    Whether such a table needs the rows of `variant`. Inside a materialized CTE, it saves the rest,
    but for one that the model `also` reads.
#}
{% macro is_due(variant, also=none) -%}
    {%- if ukdemog.is_only_what_ifs() -%}
        {{ variant }} in ({{ ukdemog.text_literal(also) if also else 'null' }}
            {%- for row in run_query(ukdemog.what_if_variants(true)) %}, {{ ukdemog.text_literal(row[0]) }}{% endfor -%}
        )
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}


{% macro what_if_variants(is_what_if) -%}
    select variant from {{ graph.nodes['model.ukdemog.int_projection__variants'].relation_name }}
    where (origin in ('plan', 'local')) = {{ is_what_if }}
{%- endmacro %}


{% macro is_only_what_ifs() %}
    {{ return(execute and env_var('UKDEMOG_ONLY_WHAT_IFS', '') != '') }}
{% endmacro %}
