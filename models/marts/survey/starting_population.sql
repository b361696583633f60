select
    weights.person_id,
    respondents.age_from as age,
    respondents.sex,
    respondents.ethnicity,
    weights.weight,
    weights.original_weight
    {{ survey_columns(
        'respondents', ['person_id', 'age', 'sex', 'ethnicity', 'weight', 'original_weight']
    ) }}
from {{ ref('int_survey__weights') }} as weights
inner join {{ ref('stg_respondents') }} as respondents on weights.person_id = respondents.person_id
where weights.population = 'starting'
order by weights.person_id
