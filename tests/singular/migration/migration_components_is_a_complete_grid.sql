{% for input, names in [
    ('mye', ['published', 'upc_international', 'upc_by_type']), ('abpe', ['abpe_split'])
] %}
    {% set staged = ref('stg_' ~ input) %}
    {{ 'union all' if not loop.first }}
    {{ grid_faults(
        '(select * from ' ~ ref('migration_components') ~ ' where list_contains(' ~ text_list(names) ~ ', series))',
        '(select area_code, unnest(' ~ text_list(names) ~ ') as series from (select distinct area_code from ' ~ staged ~ '))',
        ['series', 'area_code'],
        staged,
        ['sex', 'age', 'year']
    ) }}
{% endfor %}
