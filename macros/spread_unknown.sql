{#
    Shares out the rows of `relation` where `is_unknown`, in proportion to the known values of
    `columns`. Each row follows the first of `levels`, which are lists of keys, that has any.
#}
{% macro spread_unknown(relation, keys, value, columns, is_unknown, levels) -%}
    {% set others = keys | reject('in', columns) | join(', ') %}
    select {{ keys | join(', ') }}, {{ value }}
    from {{ relation }}
    where not coalesce({{ is_unknown }}, false)
    union all
    select
        {{ keys | join(', ') }},
        {{ value }} * weight / sum(weight) over (partition by {{ others }}, level)
    from (
        {% for level in levels %}
            select
                unknown.*,
                {% for column in columns %}known.{{ column }}, {% endfor %}
                known.weight,
                {{ loop.index }} as level
            from (
                select {{ others }}, sum({{ value }}) as {{ value }}
                from {{ relation }}
                where {{ is_unknown }}
                group by all
            ) as unknown
            inner join (
                select {{ (level + columns) | join(', ') }}, sum({{ value }}) as weight
                from {{ relation }}
                where {{ value }} > 0 and not coalesce({{ is_unknown }}, false)
                group by all
            ) as known
                on true
                {% for key in level %} and unknown.{{ key }} is not distinct from known.{{ key }}{% endfor %}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    )
    qualify level = min(level) over (partition by {{ others }})
{%- endmacro %}
