with trends as (
    select
        measure,
        arg_max(yearly_trend, known_by) as yearly_trend
    from {{ ref('int_hospital__trends') }}
    group by measure
),

spreads as (
    select * from {{ ref('int_hospital__spreads') }}
    where method <> 'no_change'
    qualify known_by = max(known_by) over (partition by measure, method, pool)
),

trials as (
    select
        measure,
        method,
        pool,
        avg(miss) as mape,
        avg(no_change_miss) as no_change_mape,
        avg(was_held) as coverage
    from {{ ref('int_hospital__trials') }}
    where not is_pandemic
    group by all
),

own as (
    select
        measure,
        method,
        pool,
        spreads.spread,
        spreads.longest_horizon,
        trials.* exclude (measure, method, pool),
        'folder' as source
    from spreads
    left join trials using (measure, method, pool)
    -- A trend uses up the first origins, so every method stands on the history of `unchanged`.
    qualify max(spreads.origins) over (partition by measure) >= {{ var('interval_min_origins') }}
),

records as (
    select * from own
    union all by name
    select
        past.* exclude (past.yearly_trend, past.spread),
        -- The seed's are of 90% ranges.
        past.spread * {{ level_deviations() }} / {{ normal_deviations(0.9) }}
            as spread,
        'published history' as source
    from {{ ref('hospital_past') }} as past
    anti join own using (measure, method, pool)
)

select
    records.*,
    swings.swing,
    {{ change_under(
        'method', "measure like '%bed%'", 0, 'coalesce(trends.yearly_trend, past.yearly_trend)'
    ) }} as yearly_trend
from records
left join trends using (measure)
left join {{ ref('hospital_swings') }} as swings using (measure)
left join (
    select * exclude (method, pool) from {{ ref('hospital_past') }}
    where method = 'past_trend' and pool = 'trust'
) as past using (measure)
