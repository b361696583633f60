select distinct date from {{ ref('raw_patients') }}
