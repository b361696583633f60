with types as (
    select distinct measure from {{ ref('int_measures__curves') }}
    where kind = 'activity'
)

select
    rules.*,
    coalesce(figures.curve, types.measure) as subject,
    figures.curve is null as is_activity
from ({{ follow_mergers(ref('stg_practice')) }}) as rules
left join {{ ref('hospital_figures') }} as figures on rules.measure = figures.measure
left join
    types
    on
        {{ plain_type('rules.measure') }} = {{ plain_type('types.measure') }}
        and figures.curve is null
