{% for input, series in [
    ('mye', "'published', 'upc_international', 'upc_by_type'"), ('abpe', "'abpe_split'")
] %}
    {{ 'union all' if not loop.first }}
    select fitted.*
    from {{ ref('migration_components') }} as fitted
    inner join {{ ref('stg_' ~ input) }} as given on {{ same_cell('fitted', 'given') }}
    where
        fitted.series in ({{ series }})
        and (
            {{ differs('fitted.population', 'given.population') }}
            or (given.deaths is not null and {{ differs('fitted.deaths', 'given.deaths') }})
            or (given.births is not null and {{ differs('fitted.births', 'given.births') }})
        )
{% endfor %}
