with points as (
    select
        *,
        min(age) over by_curve as first_age,
        -- Past the last age there is no slope, so the rate is held.
        coalesce((lead(rate) over by_age - rate) / (lead(age) over by_age - age), 0) as slope,
        lead(age, 1, 101) over by_age as next_age
    from {{ ref('int_health__curves') }}
    window
        by_curve as (partition by activity_type, provider_code, sex),
        by_age as (partition by activity_type, provider_code, sex order by age)
),

ages as (
    select
        *,
        age as known_age,
        unnest(range(case when age = first_age then 0 else age end, least(next_age, 101)))
            as own_age
    from points
)

select
    activity_type,
    provider_code,
    sex,
    cast(own_age as integer) as age,
    own_age >= first_age as is_covered,
    -- A health-status age below the first takes that age's rate.
    rate + slope * greatest(own_age - known_age, 0) as rate,
    if(own_age < first_age, 0, slope) as slope,
    first_age,
    year as counts_year,
    count,
    population_source
from ages
