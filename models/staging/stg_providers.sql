select * from {{ ref('raw_providers') }}
