with pooled as (
    select
        places.pool,
        errors.horizon,
        -- As a plain aggregate this takes gigabytes whenever another model is running.
        list_aggregate(
            list(coalesce(abs(errors.local_error) / nullif(places.usual_error, 0), 0)),
            'quantile_cont',
            {{ var('population_interval_level') }}
        ) as multiple
    from {{ ref('int_intervals__errors') }} as errors
    inner join {{ ref('int_intervals__places') }} as places using (place_type, place_code, measure)
    where
        errors.origin + errors.horizon <= places.known_by
        and (places.is_today or errors.horizon <= places.years_left)
    group by all
    having count(distinct errors.origin) >= {{ var('interval_min_origins') }}
)

select
    pool,
    horizon,
    max(multiple) over (partition by pool order by horizon) as multiple,
    max(horizon) over (partition by pool) as longest_horizon
from pooled
