select * from {{ ref('raw_beds') }}
