select * from {{ ref('raw_mortality') }}
