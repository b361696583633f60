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
    -- Stored only where it differs, which is seldom.
    nullif(totals.adjusted, totals.unadjusted) as adjusted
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
    -- Hospitals have years of their own, which other places need not be worked out for.
    and (
        totals.place_type in ('provider', 'served') or totals.year in {{ values_in(
            'int_growth__years', ["if(place_type in ('provider', 'served'), null, start_year)"]
        ) }}
    )
-- Rows with the same population stand together, and so take little space.
order by totals.place_code, totals.place_type, totals.variant, totals.component
