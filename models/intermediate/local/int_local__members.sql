with areas as (
    select
        place_code,
        area_code,
        share
    from {{ ref('int_area__shares') }}
    union
    select
        area_code as place_code,
        area_code,
        1 as share
    from {{ ref('int_updated__districts') }}
)

select
    scenarios.* exclude (scenarios.area_code),
    coalesce(areas.place_code, scenarios.area_code) as place_code,
    areas.area_code,
    areas.share,
    districts.jump_off,
    districts.last_year
from {{ ref('stg_local_scenarios') }} as scenarios
left join areas on upper(scenarios.area_code) = upper(areas.place_code)
left join {{ ref('int_updated__districts') }} as districts on areas.area_code = districts.area_code
