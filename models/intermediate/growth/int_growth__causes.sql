with pairs as (
    select
        variant,
        place_type,
        place_code,
        measure,
        totals.year,
        bases.year as start_year,
        totals.is_index,
        totals.population,
        bases.population as base_population,
        totals.unadjusted,
        totals.adjusted,
        bases.unadjusted as base_unadjusted,
        coalesce(bases.adjusted, bases.unadjusted) as base
    from {{ ref('int_measures__totals') }} as totals
    inner join {{ ref('int_growth__bases') }} as bases
        using (variant, place_type, place_code, measure)
    where bases.is_start and totals.year >= bases.year and place_type <> 'small_area'
    union all
    select * from {{ ref('int_growth__small_areas') }}
)

select
    variant,
    place_type,
    place_code,
    measure,
    year,
    base,
    {{ causes_of_growth(
        'base', 'population / nullif(base_population, 0)', 'unadjusted', 'adjusted',
        health='coalesce(base / nullif(base_unadjusted, 0), 1)'
    ) }},
    adjusted as value,
    start_year,
    is_index
from pairs
