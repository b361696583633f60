select * from {{ ref('raw_lsoas') }}
