select
    person_id,
    age_from,
    age_to,
    sex,
    ethnicity,
    weight as original_weight
from {{ ref('raw_respondents') }}
