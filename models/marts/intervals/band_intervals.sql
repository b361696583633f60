select * from {{ ref('int_intervals__band_ranges') }}
where place_type <> 'served'
