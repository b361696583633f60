with shared as (
    select * from {{ ref('int_measures__curves') }}
    where provider_code is null
)

{{ weights_by_year('shared') }}
