with shares as (
    select * from {{ ref('int_places__shares') }}
    where place_code <> area_code or place_type = 'provider'
)

{{ sum_places(
    ref('int_projection__district_base'), 'shares', ['base_variant', 'component', 'year'], ['people']
) }}
order by place_code  -- noqa: RF02
