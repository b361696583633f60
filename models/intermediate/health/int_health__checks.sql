with needed as (
    select
        series.measure,
        series.sex
    from {{ ref('raw_health_series') }} as series
    group by all
    having count(series.years) filter (where series.start_year = {{ var('health_base_year') }}) = 0
),

problems as (
    select
        'life_tables/: none is {{ var("health_base_year") }}-based. Add that edition, or set the '
        || 'var health_base_year to one of: ' || {{ listing('base_year') }} || '.' as message
    from {{ ref('life_expectancy') }}
    having not bool_or(base_year = {{ var('health_base_year') }})
    union all
    select
        'health/longrun_ts_' || measure || '_65: the ' || sex || ' figure is missing for the '
        || 'period that starts in {{ var("health_base_year") }}, the var health_base_year.'
    from needed
)

{{ refuse('problems') }}
