with areas as (
    select distinct * exclude (provider_code) from {{ ref('int_hospital__area_trusts') }}
),

widths as (
    select
        sums.* exclude (measure, value),  -- noqa: RF02
        areas.measure,
        sums.value / {{ occupancy_of('areas.measure') }} as value,
        sums.year - areas.base_year as horizon,
        {{ hospital_half_width('scores.measure', 'scores.spread', 'scores.swing', 'horizon') }}
            as half_width,
        horizon > scores.longest_horizon as is_extrapolated
    from {{ ref('int_hospital__area_sums') }} as sums
    -- A year that lacks one of the area's trusts would be a partial sum, and so a wrong one.
    inner join areas
        on
            sums.area_code = areas.area_code and sums.measure = areas.follows
            and sums.trusts = areas.trusts
    left join {{ ref('int_hospital__scores') }} as scores
        on
            sums.measure = scores.measure
            and sums.method = scores.method
            and areas.pool = scores.pool
)

select
    variant,
    practice,
    area_code,
    measure,
    year,
    value,
    value * exp(-half_width) as interval_lower,
    value * exp(half_width) as interval_upper,
    trusts,
    is_extrapolated,
    method
from widths
