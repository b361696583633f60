with stock as (
    select * from {{ ref('int_housing__stock') }}
),

planned as (
    select
        variant,
        district_code as area_code,
        year,
        sum(homes) as homes,
        not bool_and(is_extra) as replaces_building
    from {{ ref('int_housing__plans') }}
    -- Homes within recent building are already counted.
    where is_used and not is_within
    group by all
),

named as (
    select distinct
        variant,
        district_code as area_code
    from {{ ref('int_housing__plans') }}
),

changes as (
    select
        stock.*,
        named.variant,
        {{ extra_dwellings(
            'planned.homes', 'planned.replaces_building', 'stock.recent_building',
            'named.variant, stock.area_code', 'stock.year'
        ) }} as extra_dwellings
    from stock
    inner join named using (area_code)
    left join planned using (variant, area_code, year)
)

select
    variant,
    area_code,
    year,
    jump_off,
    dwellings + extra_dwellings as dwellings,
    extra_dwellings,
    households_a_dwelling,
    true as is_plan
from changes
union all
select
    'housing_led' as variant,
    area_code,
    year,
    jump_off,
    dwellings,
    0 as extra_dwellings,
    households_a_dwelling,
    false as is_plan
from stock
