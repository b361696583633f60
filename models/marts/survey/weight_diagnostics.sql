with achieved as (
    select
        population,
        year,
        age_from,
        sex,
        ethnic_group,
        sum(weight) as weight,
        count(*) * sum(weight * weight) / nullif(pow(sum(weight), 2), 0) as design_effect
    from {{ ref('int_survey__weights') }}
    group by all
)

select
    cells.population,
    cells.year,
    cells.age_from as age,
    cells.sex,
    cells.ethnic_group as ethnicity,
    cells.respondents,
    cells.people as population_count,
    cells.target,
    coalesce(achieved.weight, 0) as achieved,
    achieved.design_effect,
    coalesce(nullif(concat_ws(
        ', ',
        case
            when cells.old_weight = 0 then 'empty'
            when cells.weighted_respondents < {{ var('survey_thin_group') }} then 'thin'
        end,
        case
            when cells.has_empty_group and cells.target > 0 and cells.ethnic_group <> 'unknown'
                then 'redistributed'
        end,
        case when cells.has_borrowed_shares then 'borrowed' end
    ), ''), 'ok') as status
from {{ ref('int_survey__groups') }} as cells
left join achieved using (population, year, age_from, sex, ethnic_group)
order by cells.population, cells.year, cells.age_from, cells.sex, cells.ethnic_group
