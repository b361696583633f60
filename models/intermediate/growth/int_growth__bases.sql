select
    totals.variant,
    totals.place_type,
    totals.place_code,
    totals.measure,
    totals.year,
    totals.year = years.start_year as is_start,
    totals.year = years.health_year as is_health_start,
    totals.population,
    totals.unadjusted,
    totals.adjusted
from {{ ref('int_measures__totals') }} as totals
inner join (
    select distinct
        *,
        unnest([start_year, health_year]) as year
    from {{ ref('int_growth__years') }}
) as years using (variant, place_type, place_code, component, year)
where
    totals.place_type <> 'small_area'
    and totals.year in {{ values_in('int_growth__years', ['start_year', 'health_year']) }}
order by totals.place_code
