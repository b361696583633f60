select
    variant,
    place_code as provider_code,
    totals.activity_type,
    totals.year,
    bases.unadjusted as base,
    {{ causes_of_growth(
        'bases.unadjusted', 'totals.population / nullif(bases.population, 0)',
        'totals.unadjusted', 'totals.adjusted'
    ) }},
    bases.year as start_year,
    totals.is_index
from {{ ref('int_measures__totals') }} as totals
inner join {{ ref('int_growth__bases') }} as bases using (variant, place_type, place_code, measure)
where
    place_type = 'provider' and totals.activity_type is not null
    and totals.component <> 'households' and bases.is_health_start
