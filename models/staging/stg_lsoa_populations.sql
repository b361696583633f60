select * from {{ ref('raw_lsoa_populations') }}
