select * from {{ ref('raw_msoas') }}
qualify edition = max(edition) over (partition by msoa_code)
