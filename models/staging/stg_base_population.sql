select * from {{ ref('raw_base_population') }}
