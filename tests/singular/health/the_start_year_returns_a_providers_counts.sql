with counts as (
    select
        activity_type,
        provider_code,
        year,
        sum(count) as count
    from {{ ref('int_health__counts') }}
    where is_used and is_placed and provider_code is not null
    group by all
),

-- Demand is scaled to the count, which would hide rates that do not give it back by themselves.
unscaled as (
    select
        rates.activity_type,
        provider_code,
        people.year,
        sum(people.population * rates.rate) as demand
    from {{ ref('catchment_population') }} as people
    inner join {{ ref('activity_rates') }} as rates using (provider_code, sex, age)
    where
        people.year = rates.counts_year
        and people.variant = {{ least_of('int_snpp__baseline', 'variant') }}
        and exists (select 1 from counts)
    group by all
)

select
    counts.*,
    demand.variant,
    demand.unadjusted
from counts
left join unscaled using (activity_type, provider_code, year)
left join (
    select * from {{ ref('demand_forecast') }}
    where provider_code = {{ least_of('int_health__curves', 'provider_code') }}
) as demand using (activity_type, provider_code, year)
where
    {{ differs('unscaled.demand', 'counts.count') }}
    or (demand.variant is not null and {{ differs('demand.unadjusted', 'counts.count') }})
