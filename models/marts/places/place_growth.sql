select * from {{ ref('int_growth__causes') }}
