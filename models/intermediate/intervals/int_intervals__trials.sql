select
    errors.*,
    widths.size_class,
    widths.is_extrapolated,
    widths.half_width,
    -- A nation has no local part to score.
    case when not widths.is_nation then widths.local_width end as local_width
from {{ ref('int_intervals__errors') }} as errors
inner join {{ ref('int_intervals__widths') }} as widths
    using (place_type, place_code, measure, origin)
where errors.is_scored and not widths.is_today and widths.year = origin + errors.horizon
