with districts as (
    select
        years.variant,
        years.place_code as district_code,
        years.component,
        years.start_year,
        base.country_code = {{ england() }} as is_english,
        {{ times('base.people', 'multipliers.multipliers') }} as people
    from {{ ref('int_growth__years') }} as years
    inner join {{ ref('int_projection__district_base') }} as base
        on
            years.place_code = base.area_code and years.component = base.component
            and years.start_year = base.year
    inner join {{ ref('int_projection__multipliers') }} as multipliers
        on years.variant = multipliers.variant and {{ multiplies('multipliers', 'base') }}
    where
        years.place_type = 'district'
        and base.year in {{ values_in('int_growth__years', ['start_year']) }}
),

-- Each row carries its first year's people too, as small areas' bases are too many to store.
paired as (
    select
        small.* exclude (estimate_year),  -- noqa: RF02
        districts.start_year,
        districts.is_english,
        districts.people as first_district,
        greatest(districts.start_year - small.estimate_year, 0) as horizon
    from {{ ref('int_places__small_areas') }} as small
    inner join districts
        on
            small.variant = districts.variant and small.district_code = districts.district_code
            and small.component = districts.component and small.year >= districts.start_year
),

with_starts as (
    select
        paired.*,
        {{ small_area_people('paired.first_district', 'paired.shares', 'ahead.steps') }}
            as first_people
    from paired
    inner join {{ ref('int_small_areas__steps') }} as ahead
        on paired.cells = ahead.cells and paired.horizon = ahead.horizon
)

select
    small.variant,
    small.place_type,
    small.place_code,
    weights.measure,
    small.year,
    small.start_year,
    false as is_index,
    list_sum(small.people) as population,
    list_sum(small.first_people) as base_population,
    list_inner_product(small.people, weights.weights) as unadjusted,
    list_inner_product(small.people, coalesce(weights.at_median_h, weights.weights)) as adjusted,
    list_inner_product(small.first_people, weights.weights) as base_unadjusted,
    list_inner_product(small.first_people, coalesce(at_start.at_median_h, weights.weights)) as base
from with_starts as small
inner join {{ ref('int_measures__weights') }} as weights
    on
        small.life_table_variant = weights.life_table_variant
        and small.component = weights.component and small.year = weights.year
inner join {{ ref('int_measures__weights') }} as at_start
    on
        small.life_table_variant = at_start.life_table_variant
        and weights.measure = at_start.measure and small.start_year = at_start.year
where small.is_english or weights.kind <> 'activity'
