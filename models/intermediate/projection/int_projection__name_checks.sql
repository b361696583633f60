with problems as (
    select
        min(place) || ', row ' || min("row") || ': the name ''' || scenario
        || ''' belongs to another variant. Choose another.' as message
    from {{ ref('stg_local_scenarios') }}
    where
        {{ is_a_taken_name('scenario') }}
        or lower(scenario) in (
            select lower(plans.variant) from {{ ref('stg_planned_homes') }} as plans
        )
    group by scenario
)

{{ refuse('problems') }}
