select * from {{ ref('int_places__population') }}
where place_type <> 'served'
