with counts as (
    select
        activity_type,
        provider_code,
        year,
        sum(count) as count
    from {{ ref('int_health__counts') }}
    where is_used and is_placed and provider_code is not null
    group by all
)

select
    counts.*,
    demand.variant,
    demand.unadjusted,
    demand.adjusted
from counts
cross join {{ ref('int_health__settings') }} as settings
left join {{ ref('demand_forecast') }} as demand
    on
        counts.activity_type = demand.activity_type
        and counts.provider_code = demand.provider_code and counts.year = demand.year
where
    {{ differs('demand.unadjusted', 'counts.count') }}
    or (counts.year <= settings.start_year and {{ differs('demand.adjusted', 'counts.count') }})
