select
    variant,
    practice,
    provider_code,
    measure,
    year,
    value,
    value * exp(-half_width) as interval_lower,
    value * exp(half_width) as interval_upper,
    is_extrapolated,
    false as is_index
from {{ ref('int_hospital__forecast') }}
union all
-- A type of activity that a rule names keeps the level that it has in demand_forecast.
select
    totals.variant,
    practice.practice,
    practice.provider_code,
    practice.measure,
    practice.year,
    totals.adjusted * practice.factor as value,
    null as interval_lower,
    null as interval_upper,
    null as is_extrapolated,
    totals.is_index
from {{ ref('int_measures__totals') }} as totals
inner join {{ ref('int_hospital__practice') }} as practice
    on
        totals.place_code = practice.provider_code and totals.measure = practice.measure
        and totals.year = practice.year
where totals.place_type = 'provider' and practice.is_activity
