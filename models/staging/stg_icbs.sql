select * from {{ ref('raw_icbs') }}
qualify edition = max(edition) over (partition by icb_code)
