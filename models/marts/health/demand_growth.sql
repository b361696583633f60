{% set demand = ref('int_health__provider_demand') %}

-- A projection that begins after the start year is measured from its own first year.
with starts as (
    select
        demand.variant,
        greatest(min(demand.year), settings.start_year) as start_year
    from {{ demand }} as demand
    cross join {{ ref('int_health__settings') }} as settings
    group by demand.variant, settings.start_year
),

sized as (
    select
        demand.*,
        starts.start_year,
        at_start.unadjusted as base,
        at_start.unadjusted * coalesce(demand.population / nullif(at_start.population, 0) - 1, 0)
            as from_size
    from {{ demand }} as demand
    inner join starts on demand.variant = starts.variant
    inner join {{ demand }} as at_start
        on
            demand.variant = at_start.variant and demand.place_code = at_start.place_code
            and demand.activity_type = at_start.activity_type and starts.start_year = at_start.year
)

select
    variant,
    place_code as provider_code,
    activity_type,
    year,
    base,
    from_size,
    unadjusted - base - from_size as from_age_structure,
    adjusted - unadjusted as from_health,
    start_year,
    {{ demand_is_an_index() }} as is_index
from sized
