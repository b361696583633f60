{% set health = level_deviations() ~ ' / ' ~ normal_deviations(0.9) %}

-- The experts' range for health runs from the 5th to the 95th percentile, alike in every place.
with doubts as (
    select
        totals.*,
        widths.is_extrapolated,
        widths.half_width,
        widths.local_width,
        {{ health }}
        * ln(coalesce(nullif(totals.adjusted_low, 0) / totals.adjusted, 1)) as health_below,
        {{ health }}
        * ln(coalesce(totals.adjusted_high / nullif(totals.adjusted, 0), 1)) as health_above
    from {{ ref('int_measures__totals') }} as totals
    inner join
        {{ ref('int_intervals__all_widths') }} as widths
        using (place_type, place_code, measure, year)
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
    year,
    adjusted as value,
    adjusted
    * exp(-max(sqrt(pow(half_width, 2) + pow(health_below, 2))) over so_far) as interval_lower,
    adjusted
    * exp(max(sqrt(pow(half_width, 2) + pow(health_above, 2))) over so_far) as interval_upper,
    is_extrapolated,
    is_index,
    adjusted * exp(-local_width) as local_lower,
    adjusted * exp(local_width) as local_upper
from doubts
window
    so_far as (
        partition by variant, place_type, place_code, measure, kind, activity_type order by year
    )
