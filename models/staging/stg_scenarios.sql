select * from {{ ref('raw_scenarios') }}
