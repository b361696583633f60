with closed as (
    select
        listed.provider_code as closed_code,
        listed.closed_on,
        listed.icb_code,
        max(published.year) as last_year,
        arg_max(published.value, published.year)
        filter (where published.measure = 'beds_occupied') as beds
    from {{ ref('int_catchment__providers') }} as listed
    anti join {{ ref('int_provider__successors') }} as links
        on upper(listed.provider_code) = links.provider_code
    inner join {{ ref('int_hospital__published') }} as published
        on listed.provider_code = published.provider_code
    where listed.closed_on is not null and published.value > 0
    group by all
),

-- The open trusts of its ICB, and the beds that each gained when it went.
heirs as (
    select
        closed.closed_code,
        closed.closed_on,
        closed.beds,
        listed.provider_code,
        arg_min(history.value, history.year) filter (
            where history.year > closed.last_year and not {{ is_pandemic('history.year') }}
        )
        - arg_max(history.value, history.year) filter (where history.year <= closed.last_year)
            as gain
    from closed
    inner join {{ ref('int_catchment__providers') }} as listed
        on closed.icb_code = listed.icb_code and listed.closed_on is null
    left join {{ ref('int_hospital__history') }} as history
        on listed.provider_code = history.provider_code and history.measure = 'beds_occupied'
    group by closed.closed_code, closed.closed_on, closed.beds, listed.provider_code
    qualify
        gain > closed.beds / 3
        or not coalesce(
            bool_or(gain > closed.beds / 3) over (partition by closed.closed_code), false
        )
)

select
    heirs.closed_code,
    heirs.closed_on,
    bases.provider_code,
    bases.measure,
    bases.base_year,
    published.value
from heirs
inner join {{ ref('int_hospital__bases') }} as bases on heirs.provider_code = bases.provider_code
inner join {{ ref('int_hospital__published') }} as published
    on
        heirs.closed_code = published.provider_code and bases.follows = published.measure
        and bases.base_year = published.year
where bases.source = 'published' and published.value > 0
