select * exclude (method) from {{ ref('int_hospital__area_forecast') }}
