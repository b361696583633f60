{% for input in ['mye', 'abpe'] %}
    select distinct
        '{{ input }}' as input,
        area_code
    from {{ ref('raw_' ~ input) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
