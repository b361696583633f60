select
    places.place_type,
    places.place_code,
    widths.measure,
    widths.year,
    widths.year - widths.origin as horizon,
    places.small_share,
    {{ with_small_areas_error('widths', 'own', 'places.small_share') }}
from {{ ref('int_intervals__carriers') }} as places
inner join {{ ref('int_intervals__widths') }} as widths
    on places.widths_type = widths.place_type and places.widths_code = widths.place_code
left join {{ ref('int_intervals__small_areas') }} as own
    on
        places.level = own.level and widths.measure = own.measure
        and abs(widths.year - places.estimate_year) = own.horizon
where widths.is_today
