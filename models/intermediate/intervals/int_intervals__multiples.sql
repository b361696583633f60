with pooled as (
    select
        places.known_by,
        place_type,
        is_demand,
        measure,
        places.size_class,
        errors.horizon,
        quantile_cont(
            coalesce(abs(errors.error) / nullif(places.usual_error, 0), 0),
            {{ var('population_interval_level') }}
        ) as multiple
    from {{ ref('int_intervals__errors') }} as errors
    inner join {{ ref('int_intervals__places') }} as places
        using (place_type, place_code, is_demand, measure)
    where errors.origin + errors.horizon <= places.known_by
    group by all
    having count(distinct errors.origin) >= {{ var('interval_min_origins') }}
)

select
    * exclude (multiple),
    max(multiple) over (pool order by horizon) as multiple,
    max(horizon) over pool as longest_horizon
from pooled
window pool as (partition by known_by, place_type, is_demand, measure, size_class)
