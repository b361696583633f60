select
    * exclude (weight),
    weight as original_weight
from {{ ref('raw_respondents') }}
