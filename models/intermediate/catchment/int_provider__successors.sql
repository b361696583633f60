with recursive links as (
    select * from {{ ref('int_provider__links') }}
),

reached as (
    select
        old_code,
        new_code,
        merged_on,
        share,
        [old_code, new_code] as chain
    from links
    union all
    select
        reached.old_code,
        links.new_code,
        reached.merged_on,
        reached.share * links.share as share,
        reached.chain || [links.new_code] as chain
    from reached
    inner join links on reached.new_code = links.old_code
    where not list_contains(reached.chain, links.new_code)
),

ends as (
    select
        old_code,
        new_code,
        new_code not in (select links.old_code from links) as is_end,
        max(merged_on) as merged_on,
        if(count(share) = count(*), sum(share), null) as share
    from reached
    group by old_code, new_code
)

select
    old_code as provider_code,
    list(new_code order by new_code) filter (where is_end) as successors,
    case
        when len(successors) = 1 then [cast(1 as double)]
        when bool_and(share is not null) filter (where is_end)
            then list(share order by new_code) filter (where is_end)
    end as shares,
    max(merged_on) as merged_on
from ends
group by old_code
