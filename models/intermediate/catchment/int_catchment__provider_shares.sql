with pairs as (
    select
        provider_code,
        area_code,
        sum(activity) as activity
    from {{ ref('int_catchment__activity') }}
    group by all
),

ranked as (
    select
        *,
        -- The allowance stops rounding from losing a share that is exactly at the threshold.
        activity / sum(activity) over (partition by provider_code)
        >= {{ var('catchment_threshold') }} - 1e-12 as meets_threshold,
        row_number() over (partition by provider_code order by activity desc, area_code asc) = 1
            as is_largest
    from pairs
)

select
    provider_code,
    area_code,
    meets_threshold,
    activity / sum(activity) over (partition by provider_code) as share
from ranked
where meets_threshold or is_largest
