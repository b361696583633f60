with runs as (
    select
        scenario,
        unnest(generate_series(base_year, last_year)) as year
    from {{ ref('int_cohort__scenarios') }}
    union all
    select
        'simple' as scenario,
        unnest(generate_series(min(year), max(year))) as year
    from {{ ref('int_cohort__simple_run') }}
)

{{ grid_faults(
    ref('national_projection'), 'runs', ['scenario', 'year'], sexes_and_ages(), ['sex', 'age']
) }}
