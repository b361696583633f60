{% set health = level_deviations() ~ ' / ' ~ normal_deviations(0.9) %}

-- The experts' range for health runs from the 5th to the 95th percentile, alike in every place.
with doubts as (
    select
        totals.*,
        {{ with_small_areas_error('widths', 'own', 'places.small_share') }},
        {{ health }}
        * ln(coalesce(nullif(totals.adjusted_low, 0) / totals.adjusted, 1)) as health_below,
        {{ health }}
        * ln(coalesce(totals.adjusted_high / nullif(totals.adjusted, 0), 1)) as health_above
    from {{ ref('int_measures__totals') }} as totals
    inner join {{ ref('int_intervals__widths') }} as widths
        on {{ has_widths('totals', 'widths') }} and totals.measure = widths.measure
    left join {{ ref('int_intervals__carriers') }} as places
        on totals.place_type = places.place_type and totals.place_code = places.place_code
    left join {{ ref('int_intervals__small_areas') }} as own
        on
            places.level = own.level and totals.measure = own.measure
            and abs(totals.year - places.estimate_year) = own.horizon
    semi join {{ ref('int_projection__variants') }} as variants
        on totals.variant = variants.variant and variants.base_variant = 'updated'
)

select
    variant,
    place_type,
    place_code,
    measure,
    kind,
    activity_type,
    component,
    year,
    adjusted as value,
    adjusted * exp(-sqrt(pow(half_width, 2) + pow(health_below, 2))) as interval_lower,
    adjusted * exp(sqrt(pow(half_width, 2) + pow(health_above, 2))) as interval_upper,
    is_extrapolated,
    is_index,
    adjusted * exp(-local_width) as local_lower,
    adjusted * exp(local_width) as local_upper
from doubts
