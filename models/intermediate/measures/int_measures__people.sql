select
    variants.*,
    places.is_english,
    places.is_index,
    list_sum(variants.people) as population
from {{ ref('int_places__variants') }} as variants
left join {{ ref('int_places__directory') }} as places
    on variants.place_type = places.place_type and variants.place_code = places.place_code
