select
    weights.year || '-' || weights.person_id as entrant_id,
    weights.person_id,
    weights.year,
    weights.age_from as age,
    respondents.sex,
    respondents.ethnicity,
    weights.weight
    {{ survey_columns(
        'respondents',
        ['entrant_id', 'person_id', 'year', 'age', 'sex', 'ethnicity', 'weight'],
        caps=ref('stg_entrant_caps')
    ) }}
from {{ ref('int_survey__weights') }} as weights
inner join {{ ref('stg_respondents') }} as respondents on weights.person_id = respondents.person_id
where weights.population = 'replenishing'
order by weights.year, weights.person_id
