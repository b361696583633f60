with respondents as (
    select
        person_id,
        age_from,
        age_to,
        sex,
        original_weight,
        case
            when not exists (select 1 from {{ ref('stg_ethnic_counts') }}) then 'all'
            else coalesce(ethnicity, 'unknown')
        end as ethnic_group
    from {{ ref('stg_respondents') }}
),

years as (
    select distinct
        population,
        year,
        top_age
    from {{ ref('int_survey__totals') }}
),

-- The counts' top age is open-ended, so every age or band that reaches it forms one group.
oldest as (
    select min(least(respondents.age_from, years.top_age)) as pooled_from
    from respondents
    inner join years on years.population = 'starting' and respondents.age_to >= years.top_age
)

select
    years.population,
    years.year,
    respondents.person_id,
    respondents.sex,
    respondents.ethnic_group,
    respondents.original_weight,
    if(respondents.age_to >= years.top_age, oldest.pooled_from, respondents.age_from) as age_from,
    if(respondents.age_to >= years.top_age, 999, respondents.age_to) as age_to
from respondents
cross join oldest
inner join years on years.population = 'starting'
union all
select
    years.population,
    years.year,
    respondents.person_id,
    respondents.sex,
    respondents.ethnic_group,
    respondents.original_weight,
    {{ var('survey_entry_age') }} as age_from,
    {{ var('survey_entry_age') }} as age_to
from respondents
inner join years on years.population = 'replenishing'
where {{ var('survey_entry_age') }} between respondents.age_from and respondents.age_to
