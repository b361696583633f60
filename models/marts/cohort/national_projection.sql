with runs as (
    select * from {{ ref('int_cohort__simple_run') }}
    union all
    select * from {{ ref('int_cohort__variant_runs') }}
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
    is_qx_bounded
from runs
order by scenario, year, sex, age
