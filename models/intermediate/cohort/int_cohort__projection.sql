with runs as (
    select * from {{ ref('int_cohort__simple_run') }}
    union all by name
    select
        names.scenario,
        names.country_code,
        own.* exclude (scenario, nation)  -- noqa: RF02
    from {{ ref('int_cohort__variant_runs') }} as own
    left join {{ ref('int_cohort__scenarios') }} as names
        on
            own.nation = names.nation
            and own.base_year = names.base_year
            and own.scenario = names.run
)

select
    scenario,
    sex,
    age,
    year,
    population,
    births,
    deaths,
    net_migration,
    unmet_emigration,
    is_qx_bounded,
    country_code,
    coalesce(base_year, {{ var('simple_base_year') }}) as base_year
from runs
