select * exclude (place_type) from {{ ref('int_pupils__bases') }}
order by area_code
