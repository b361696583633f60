select * from {{ ref('int_places__estimates') }}
where place_type <> 'served'
