select * from {{ ref('raw_activity_counts') }}
