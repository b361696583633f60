{% test in_order(model, columns) %}
    select *
    from {{ model }}
    where
        {% for lower, upper in zip(columns, columns[1:]) %}
            {{ 'or' if not loop.first }} {{ lower }} > {{ upper }}
        {% endfor %}
{% endtest %}
