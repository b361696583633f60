with trends as (
    select
        measure,
        arg_max(yearly_trend, known_by) as yearly_trend
    from {{ ref('int_capacity__trends') }}
    group by measure
),

spreads as (
    select * from {{ ref('int_capacity__spreads') }}
    where method <> 'no_change'
    qualify known_by = max(known_by) over (partition by measure, method)
),

trials as (
    select
        measure,
        method,
        avg(miss) as mape,
        avg(no_change_miss) as no_change_mape,
        avg(was_held) as coverage
    from {{ ref('int_capacity__trials') }}
    where not is_pandemic
    group by all
),

own as (
    select
        measure,
        method,
        spreads.spread,
        spreads.longest_horizon,
        trials.* exclude (trials.measure, trials.method),
        'folder' as source
    from spreads
    inner join trials using (measure, method)
    -- A trend uses up the first origins, so both methods stand on the history that `unchanged` has.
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
    anti join own using (measure, method)
)

select
    records.*,
    if(method = 'past_trend', coalesce(trends.yearly_trend, past.yearly_trend), 0) as yearly_trend
from records
left join trends using (measure)
left join {{ ref('hospital_past') }} as past using (measure, method)
