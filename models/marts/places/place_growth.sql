select
    variant,
    place_type,
    place_code,
    measure,
    year,
    base,
    from_size,
    from_age_structure,
    from_health,
    start_year,
    is_index
from {{ ref('int_measures__growth') }}
where kind <> 'hospital'
