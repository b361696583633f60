with periods as (
    select
        *,
        median(nullif(value, 0)) over (
            partition by provider_code, measure order by year
            range between 3 preceding and current row
        ) as usual,
        list(value) over (
            partition by provider_code, measure, year order by ended
            rows between unbounded preceding and unbounded following
        ) as quarters
    from {{ ref('int_hospital__periods') }}
),

-- The level of a year is that of most of its quarters, and the recent past breaks a tie.
levels as (
    select
        *,
        case
            -- Missing returns lower a figure, so a rise that has lasted is a service taken on.
            when list_min(quarters[3:]) > list_max(quarters[:2]) then quarters[4]
            else list_median(list_filter(quarters || [usual], lambda beds: beds > 0))
        end as level
    from periods
),

anchored as (
    select
        *,
        first(value order by abs(ln(nullif(value, 0) / level)) asc, value desc)
            over (partition by provider_code, measure, year) as anchor
    from levels
),

judged as (
    select
        *,
        -- No beds at all, in a year that has some, is a return that was not made.
        (value = 0 and anchor >= 1)
        -- The pandemic's quarters really were uneven.
        or (not {{ is_pandemic('year') }} and {{ far_apart('value', 'anchor', 1 / 0.7, 15) }})
            as is_odd
    from anchored
),

catchments as (
    select distinct provider_code from {{ ref('int_catchment__placed') }}
)

select
    coalesce(catchments.provider_code, judged.provider_code) as provider_code,
    judged.measure,
    judged.year,
    avg(judged.value) filter (where not judged.is_odd) as value,
    judged.quarters,
    list(judged.value order by judged.ended) filter (where judged.is_odd) as odd_quarters
from judged
left join catchments on judged.provider_code = upper(catchments.provider_code)
group by all
having bool_and(judged.is_whole) and count(*) = if(judged.measure like '%beds%', 4, 1)
