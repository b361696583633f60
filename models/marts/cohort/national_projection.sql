select * from {{ ref('int_cohort__projection') }}
