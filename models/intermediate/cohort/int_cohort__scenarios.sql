with editions as (
    select * from {{ ref('int_cohort__editions') }}
),

runs as (
    select
        *,
        unnest(npp_variants) as run,
        false as is_users
    from editions
    union all
    select
        editions.*,
        scenarios.scenario as run,
        true as is_users
    from editions
    cross join {{ ref('stg_scenarios') }} as scenarios
    where list_contains(editions.npp_variants, 'ppp')
)

select
    prefix || run || suffix as scenario,
    run,
    is_users,
    nation,
    country_code,
    base_year,
    last_year
from runs
