select * from {{ ref('raw_local_scenarios') }}
