with own_runs as (
    select * from {{ ref('int_cohort__variant_runs') }}
),

-- A scenario is compared with our own run of the principal, so scales of 1 change nothing.
national as (
    select
        false as is_own_run,
        npp_variant as run,
        measure,
        sex,
        age,
        year,
        people
    from {{ ref('stg_npp') }}
    union all
    select
        true as is_own_run,
        scenario as run,
        'population' as measure,
        sex,
        age,
        year,
        population as people
    from own_runs
    union all
    select
        true as is_own_run,
        scenario as run,
        'births' as measure,
        sex,
        {{ district_mother_age('age') }} as mother_age,
        year,
        sum(births_to_mothers order by age) as people
    from own_runs
    where sex = 'female' and births_to_mothers is not null
    group by all
),

runs as (
    select
        variant,
        base_variant,
        origin = 'scenario' as is_own_run,
        case origin
            when 'published' then 'ppp'
            when 'derived' then npp_variant
            else variant
        end as run
    from {{ ref('variants') }}
)

select
    runs.variant,
    runs.base_variant,
    national.measure,
    national.sex,
    national.age,
    national.year,
    -- An empty principal cell gives no ratio, so the baseline stands.
    if(principal.people > 0, national.people / principal.people, 1) as multiplier
from runs
inner join national on runs.is_own_run = national.is_own_run and runs.run = national.run
inner join national as principal
    on
        national.is_own_run = principal.is_own_run and national.measure = principal.measure
        and national.sex = principal.sex and national.age = principal.age
        and national.year = principal.year
where
    principal.run = 'ppp'
    and national.year <= (
        select max(snpp.last_year) from {{ ref('int_projection__coverage') }} as snpp
    )
