{# A var reaches only the models that a command runs, which a narrow --select can hide. #}
{% macro warn_of_other_vars() %}
    {% set differences = [] %}
    {% for model, recorded in run_query('select model, vars from ukdemog_audit.model_status order by model') %}
        {% for name, value in fromjson(recorded).items() if var.has_var(name) and var(name) | string != value %}
            {% do differences.append(model ~ ' (' ~ name ~ ': ' ~ value ~ ')') %}
        {% endfor %}
    {% endfor %}
    {% if differences %}
        {% do exceptions.warn(
            "Not rebuilt, so these and the tables made from them keep other vars than this run's: "
            ~ differences | join(', ')
        ) %}
    {% endif %}
{% endmacro %}
