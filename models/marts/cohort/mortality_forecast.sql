select
    sex,
    age,
    year,
    qx,
    is_observed,
    is_bounded
from {{ ref('int_cohort__mortality') }}
