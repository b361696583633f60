with both_sides as (
    select
        activity_type,
        provider_code,
        count as given,
        0 as spread
    from {{ ref('int_health__counts') }}
    where is_used and is_placed
    union all
    select
        activity_type,
        provider_code,
        0 as given,
        count as spread
    from {{ ref('int_health__bands') }}
)

select
    activity_type,
    provider_code
from both_sides
group by all
having {{ differs('sum(spread)', 'sum(given)') }}
