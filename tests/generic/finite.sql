{# In DuckDB NaN is not null and is above zero, so the usual tests pass it. #}
{% test finite(model, columns, minimum=none, maximum=none, may_be_null=false) %}
    select *
    from {{ model }}
    where
        {% for column in columns %}
            {{ 'or' if not loop.first }} not coalesce(
                isfinite({{ column }})
                {% if minimum is not none %} and {{ column }} >= {{ minimum }} {% endif %}
                {% if maximum is not none %} and {{ column }} <= {{ maximum }} {% endif %},
                {{ may_be_null }}
            )
        {% endfor %}
{% endtest %}
