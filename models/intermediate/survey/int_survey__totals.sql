with years as (
    select
        'starting' as population,
        {{ var('survey_start_year') }} as year
    union all
    select
        'replenishing' as population,
        cast(unnest(generate_series(
            {{ var('survey_first_entry_year') }}, {{ var('survey_last_entry_year') }}
        )) as integer) as year
),

given as (
    select
        year,
        sex,
        age,
        people
    from {{ ref('stg_survey_counts') }}
    where ethnicity is null
    union all
    select
        year,
        sex,
        age,
        people
    from {{ ref('int_survey__national_counts') }}
),

counts as (
    select
        year,
        sex,
        age,
        people,
        age - min(age) over (partition by year) + 1
        = dense_rank() over (partition by year order by age) as is_in_unbroken_run
    from given
),

-- Single ages end where a year's ages first skip, as when 105 stands for 105 to 109.
limits as (
    select
        year,
        min(age) as first_age,
        max(age) filter (where is_in_unbroken_run) as top_age
    from counts
    group by year
)

select
    years.population,
    years.year,
    counts.sex,
    counts.age,
    counts.people,
    limits.first_age,
    limits.top_age
from years
left join limits on years.year = limits.year
left join counts
    on
        years.year = counts.year
        and (years.population = 'starting' or counts.age = {{ var('survey_entry_age') }})
where exists (select 1 from {{ ref('stg_respondents') }})
