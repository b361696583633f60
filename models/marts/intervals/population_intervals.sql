with projected as (
    select
        totals.place_type,
        totals.place_code,
        totals.measure as age_band,
        totals.year,
        totals.adjusted as population
    from {{ ref('int_measures__totals') }} as totals
    semi join {{ ref('age_bands') }} as bands on totals.measure = bands.age_band and bands.is_main
    where totals.variant = 'updated' and totals.kind = 'people'
)

select
    projected.*,
    projected.population * exp(-widths.half_width) as interval_lower,
    projected.population * exp(widths.half_width) as interval_upper,
    widths.is_extrapolated
from projected
inner join {{ ref('int_intervals__widths') }} as widths using (place_type, place_code, year)
where not widths.is_demand and projected.age_band = widths.measure
order by 1, 2, 3, 4
