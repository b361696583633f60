with projected as (
    select * from {{ ref('int_measures__totals') }}
    where variant = 'updated' and activity_type is not null
),

-- The experts' range for health is from the 5th to the 95th percentile.
doubts as (
    select
        projected.*,
        widths.is_extrapolated,
        widths.half_width,
        {{ normal_deviations(var('population_interval_level')) }} / {{ normal_deviations(0.9) }}
            as to_level,
        ln(coalesce(nullif(projected.adjusted_low, 0) / projected.adjusted, 1)) as health_below,
        ln(coalesce(projected.adjusted_high / nullif(projected.adjusted, 0), 1)) as health_above
    from projected
    inner join {{ ref('int_intervals__widths') }} as widths using (place_type, place_code, year)
    where widths.is_demand and projected.measure = widths.measure
),

joined as (
    select
        *,
        max(sqrt(pow(half_width, 2) + pow(to_level * health_below, 2))) over so_far as below,
        max(sqrt(pow(half_width, 2) + pow(to_level * health_above, 2))) over so_far as above
    from doubts
    window so_far as (partition by place_type, place_code, activity_type order by year)
)

select
    place_type,
    place_code,
    activity_type,
    year,
    adjusted as demand,
    adjusted * exp(-below) as interval_lower,
    adjusted * exp(above) as interval_upper,
    is_extrapolated,
    is_index
from joined
order by 1, 2, 3, 4
