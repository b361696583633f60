with districts as (
    select base.* from {{ ref('int_projection__district_base') }} as base
    semi join {{ ref('int_projection__multipliers') }} as multipliers
        on {{ multiplies('multipliers', 'base') }}
)

select
    multipliers.variant,
    multipliers.life_table_variant,
    'small_area' as place_type,
    own.area_code as place_code,
    districts.component,
    districts.year,
    own.district_code,
    {{ small_area_people(
        'districts.people', 'own.shares', 'ahead.steps',
        factor='multipliers.multipliers[nth] * ' ~ housing_factor('housing', 'districts.component'),
        planned='planned.shares'
    ) }} as people,
    own.shares,
    own.cells,
    own.year as estimate_year
from {{ small_area_bases() }} as own
inner join districts on own.district_code = districts.area_code
inner join {{ ref('int_small_areas__steps') }} as ahead
    on {{ steps_to('districts.year', 'ahead', 'own') }}
-- Every row has a match. As an inner join, DuckDB would first hold every district in every variant.
left join {{ ref('int_projection__multipliers') }} as multipliers
    on {{ multiplies('multipliers', 'districts') }}
left join {{ ref('int_housing__factors') }} as housing
    on
        multipliers.variant = housing.variant and districts.area_code = housing.area_code
        and districts.year = housing.year
left join {{ ref('int_small_areas__plans') }} as planned
    on
        multipliers.variant = planned.variant and own.area_code = planned.area_code
        and districts.year = planned.year
