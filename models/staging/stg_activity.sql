select * from {{ ref('raw_activity') }}
