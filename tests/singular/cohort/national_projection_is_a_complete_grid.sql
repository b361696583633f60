with scenarios as (
    select distinct npp_variant as scenario from {{ ref('raw_npp') }}
    union all
    select scenario from {{ ref('raw_scenarios') }}
),

runs as (
    select
        scenarios.scenario,
        years.year
    from scenarios
    cross join (select distinct year from {{ ref('raw_npp') }}) as years
    union all
    select
        'simple' as scenario,
        unnest(generate_series(min(year), max(year))) as year
    from {{ ref('int_cohort__simple_run') }}
)

{{ grid_faults(
    ref('national_projection'), 'runs', ['scenario', 'year'], sexes_and_ages(), ['sex', 'age']
) }}
