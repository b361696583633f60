with members as (
    select
        provider_code,
        measure,
        list(area_code order by pool) as areas
    from {{ ref('int_hospital__area_trusts') }}
    where measure = follows
    group by all
),

-- Trusts that share all their areas are summed once, which is most of the work.
groups as (
    select
        *,
        dense_rank() over (order by areas) as group_number
    from members
),

group_sums as (
    select
        forecast.variant,
        forecast.practice,
        forecast.method,
        groups.group_number,
        forecast.measure,
        forecast.year,
        count(*) as trusts,
        sum(forecast.value) as value
    from {{ ref('int_hospital__forecast') }} as forecast
    inner join groups
        on forecast.provider_code = groups.provider_code and forecast.measure = groups.measure
    group by all
)

select
    group_sums.* exclude (group_number, trusts, value),  -- noqa: RF02
    areas.area_code,
    cast(sum(group_sums.trusts) as integer) as trusts,
    sum(group_sums.value) as value
from group_sums
inner join (
    select distinct
        group_number,
        unnest(areas) as area_code
    from groups
) as areas on group_sums.group_number = areas.group_number
group by all
order by areas.area_code
