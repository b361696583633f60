select * from {{ ref('raw_practice') }}
