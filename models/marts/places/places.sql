select
    place_type,
    place_code,
    place_name,
    level,
    district_code,
    estimate_year,
    coalesce(is_best_fit, false) as is_best_fit,
    is_duplicate
from {{ ref('int_places__directory') }}
where place_type <> 'served'
order by place_type, place_code
