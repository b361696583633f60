with labels as (
    select distinct ethnicity from {{ ref('stg_respondents') }}
),

-- The survey's spelling is used wherever only case differs.
mapped as (
    select
        counts.year,
        counts.age,
        counts.sex,
        counts.people,
        coalesce(labels.ethnicity, mapping.survey_group, counts.ethnicity) as ethnicity
    from {{ ref('raw_survey_counts') }} as counts
    left join {{ ref('raw_ethnic_groups') }} as mapping
        on lower(counts.ethnicity) = lower(mapping.count_group)
    left join labels
        on lower(coalesce(mapping.survey_group, counts.ethnicity)) = lower(labels.ethnicity)
    where counts.ethnicity is not null
)

select
    year,
    age,
    sex,
    ethnicity,
    sum(people) as people
from mapped
group by all
