{# dbt gives only a count of the rows that a test found, so the first few are shown and kept. #}
{% macro record_tests(results) %}
    {% set rows = [] %}
    {% for result in results if result.node.resource_type == 'test' %}
        {% set node = result.node %}
        {% set findings = ukdemog.findings(result) if result.status in ('warn', 'fail') else [] %}
        {% if findings %}
            {% do log(([result.status | upper ~ ' ' ~ node.name ~ ':'] + findings) | join('\n    '), info=true) %}
        {% endif %}
        {% do rows.append({
            'node': node.unique_id,
            'name': node.name,
            'status': result.status | string,
            'findings': findings,
            'remedy': node.description,
        }) %}
    {% endfor %}

    {# `dbt test` may be given other vars than the tables were built with. #}
    {% if rows and flags.WHICH == 'build' and not ukdemog.is_dry_run() %}
        create or replace temp table results as
        select unnest(from_json({{ ukdemog.text_literal(tojson(rows)) }}, '[{
            "node": "varchar", "name": "varchar", "status": "varchar", "findings": ["varchar"],
            "remedy": "varchar"
        }]'), max_depth := 2);
        delete from ukdemog_audit.tests where node in (select node from results);
        insert into ukdemog_audit.tests
        select results.*, ingredients.fingerprint
        from results
        left join ukdemog_audit.ingredients as ingredients on results.node = ingredients.node;
    {% endif %}
{% endmacro %}


{% macro findings(result, most=5) %}
    {% set lines = [] %}
    {% for row in run_query(
        'select cast(columns(*) as varchar) from (' ~ result.node.compiled_code ~ '\n) order by all limit ' ~ most
    ) %}
        {% set cells = [] %}
        {% for name, value in row.items() %}
            {% do cells.append(value if name == 'message' else name ~ ' ' ~ value) %}
        {% endfor %}
        {% do lines.append(cells | join(', ')) %}
    {% endfor %}
    {% if result.failures > most %}
        {% do lines.append('and ' ~ (result.failures - most) ~ ' more') %}
    {% endif %}
    {{ return(lines) }}
{% endmacro %}
