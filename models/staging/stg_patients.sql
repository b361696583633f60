-- A count of zero is a failed extract, so it is missing.
with counted as (
    select * from {{ ref('raw_patients') }}
    where value > 0
)

{{ recode_dated_counts('counted', 'gp_count') }}
