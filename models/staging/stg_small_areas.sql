select * from {{ ref('raw_small_areas') }}
