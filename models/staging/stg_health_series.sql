select * from {{ ref('raw_health_series') }}
