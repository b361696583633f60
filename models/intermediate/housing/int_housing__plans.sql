with spread as (
    select
        plans.* exclude (plans.year, plans.to_year, plans.homes),
        coalesce(small.district_code, plans.area_code) as district_code,
        plans.homes / (plans.to_year - plans.year + 1) as homes,
        cast(unnest(generate_series(plans.year, plans.to_year)) as integer) as year
    from {{ ref('stg_planned_homes') }} as plans
    left join {{ ref('int_geography__small_areas') }} as small on plans.area_code = small.area_code
)

select
    spread.*,
    -- What has been counted is not replaced, and the estimates already hold the past.
    coalesce(
        stock.year > stock.jump_off and (spread.is_extra or spread.is_within or not stock.is_known),
        false
    ) as is_used
from spread
left join {{ ref('int_housing__stock') }} as stock
    on spread.district_code = stock.area_code and spread.year = stock.year
