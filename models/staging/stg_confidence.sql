select * from {{ ref('raw_confidence') }}
