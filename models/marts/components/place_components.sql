select * from {{ ref('int_components__places') }}
where place_type <> 'served'
