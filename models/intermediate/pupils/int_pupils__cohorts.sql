with recursive starts as (
    select * from {{ ref('int_pupils__starts') }}
),

outlooks as (
    select * from {{ ref('int_pupils__outlooks') }}
),

-- A year group with none below it, as reception has, takes its usual share of the children.
entrants as (
    select
        area_code,
        origin,
        outlooks.is_today,
        outlooks.year,
        year_group,
        starts.rate * outlooks.children as pupils
    from starts
    inner join outlooks using (area_code, origin, year_group)
    where starts.ratio is null and outlooks.year > origin
    union all
    select
        area_code,
        origin,
        runs.is_today,
        origin as year,
        starts.year_group,
        starts.pupils
    from starts
    inner join (
        select distinct
            area_code,
            origin,
            is_today
        from outlooks
    ) as runs using (area_code, origin)
),

-- Every other is last year's group below, times its ratio.
cohorts as (
    select * from entrants
    where pupils is not null
    union all
    select
        cohorts.area_code,
        cohorts.origin,
        cohorts.is_today,
        cohorts.year + 1 as year,
        starts.year_group,
        cohorts.pupils * starts.ratio as pupils
    from cohorts
    inner join starts
        on
            cohorts.area_code = starts.area_code and cohorts.origin = starts.origin
            and cohorts.year_group + 1 = starts.year_group
    where starts.ratio is not null and cohorts.year < cohorts.origin + 10
)

select * from cohorts
