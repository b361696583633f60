with recursive links as (
    select distinct
        old_code,
        new_code
    from {{ ref('stg_successors') }}
    where old_code <> new_code
),

reached as (
    select * from links
    union
    select
        reached.old_code,
        links.new_code
    from reached
    inner join links on reached.new_code = links.old_code
),

ends as (
    select
        old_code as provider_code,
        list_sort(
            list(new_code) filter (where new_code not in (select links.old_code from links))
        ) as successors
    from reached
    group by old_code
)

select
    provider_code,
    successors,
    case when len(successors) = 1 then successors[1] end as successor_code,
    (
        select max(given.merged_on) from {{ ref('stg_successors') }} as given
        where given.old_code = ends.provider_code and given.old_code <> given.new_code
    ) as merged_on
from ends
