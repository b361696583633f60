with given as (
    select
        *,
        max(merged_on) over (partition by old_code) as any_date
    from {{ ref('stg_successors') }}
    -- The user's word on a trust replaces NHS England's.
    qualify is_users = max(is_users) over (partition by old_code)
)

select
    old_code,
    new_code,
    bool_or(is_users) as is_users,
    min(place) as place,
    coalesce(max(merged_on), max(any_date)) as merged_on,
    if(count(*) over (partition by old_code) = 1, 1, max(share)) as share
from given
where old_code <> new_code
group by old_code, new_code
