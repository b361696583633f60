with taken as (
    select variant as name from {{ ref('snpp_variants') }}
    union
    select unnest([variant, npp_variant, 'ppp', 'simple']) as name from {{ ref('npp_variants') }}
    union
    select 'updated' as name from {{ ref('int_estimates__years') }}
    union
    select lower(scenario) as name from {{ ref('int_cohort__scenarios') }}
    group by all
    having count(*) > 1
),

problems as (
    select
        scenarios.place || ', row ' || scenarios."row" || ': the name ''' || scenarios.scenario
        || ''' clashes with a variant or built-in scenario. Choose another.' as message
    from {{ ref('stg_scenarios') }} as scenarios
    inner join taken on lower(scenarios.scenario) = taken.name
)

{{ refuse('problems') }}
