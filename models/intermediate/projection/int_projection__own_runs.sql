select * from {{ ref('int_updated__level_runs') }}
union all
select runs.* from {{ ref('int_cohort__variant_runs') }} as runs
anti join {{ ref('int_updated__levels') }} as levels
    on
        runs.nation = levels.nation and runs.base_year = levels.base_year
        and runs.scenario = levels.npp_variant
