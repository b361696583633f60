-- Working out a column here makes DuckDB join these first. Otherwise it would hold every district
-- in every variant before it gave a row.
with small as (
    select
        own.area_code,
        own.district_code,
        own.shares,
        own.cells,
        own.year as estimate_year,
        districts.* exclude (area_code),  -- noqa: RF02
        greatest(districts.year - own.year, 0) as horizon
    from {{ small_area_bases() }} as own
    inner join {{ ref('int_projection__district_base') }} as districts
        on own.district_code = districts.area_code
)

select
    multipliers.variant,
    multipliers.life_table_variant,
    'small_area' as place_type,
    small.area_code as place_code,
    small.component,
    small.year,
    small.district_code,
    {{ small_area_people(
        'small.people', 'small.shares', 'ahead.steps',
        factor='multipliers.multipliers[nth] * ' ~ housing_factor('housing', 'small.component'),
        planned='planned.shares'
    ) }} as people,
    small.shares,
    small.cells,
    small.estimate_year
from small
inner join {{ ref('int_small_areas__steps') }} as ahead
    on small.cells = ahead.cells and small.horizon = ahead.horizon
inner join {{ ref('int_projection__multipliers') }} as multipliers
    on {{ multiplies('multipliers', 'small') }}
left join {{ ref('int_places__factors') }} as housing
    on
        multipliers.variant = housing.variant and small.district_code = housing.area_code
        and small.year = housing.year
left join {{ ref('int_small_areas__plans') }} as planned
    on
        multipliers.variant = planned.variant and small.area_code = planned.area_code
        and small.year = planned.year
