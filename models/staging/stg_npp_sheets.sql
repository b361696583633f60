select * from {{ ref('raw_npp') }}
