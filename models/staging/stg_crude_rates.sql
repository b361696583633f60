select * from {{ ref('raw_crude_rates') }}
