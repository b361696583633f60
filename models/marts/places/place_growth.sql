select * from {{ ref('int_growth__causes') }}
where place_type <> 'served'
