with rolls as (
    select * from {{ ref('int_pupils__rolls') }}
),

years as (
    select
        rolls.*,
        -- The step from a shared roll to a counted one is no change in pupils.
        case
            when coalesce(rolls.share_of, '') = coalesce(below.share_of, '')
                then rolls.pupils / nullif(below.pupils, 0)
        end as ratio,
        rolls.pupils / nullif(children.children, 0) as rate,
        if(list_contains({{ var('pupil_pandemic_years') }}::integer[], rolls.year), 1e-9, 1)
            as weight
    from rolls
    left join rolls as below
        on
            rolls.area_code = below.area_code and rolls.year = below.year + 1
            and rolls.year_group = below.year_group + 1
    left join {{ ref('int_pupils__children') }} as children
        on
            rolls.area_code = children.area_code and rolls.year = children.year
            and rolls.year_group = children.year_group
),

known as (
    select
        origins.area_code,
        origins.year as origin,
        origins.year_group,
        origins.pupils,
        years.weight * pow({{ var('pupil_ratio_decay') }}, origins.year - years.year) as weight,
        case
            when count(years.ratio) over latest <= {{ var('pupil_ratio_years') }} then years.ratio
        end as ratio,
        case
            when
                count(*) over latest <= {{ var('pupil_ratio_years') }}
                and coalesce(origins.share_of, '') = coalesce(years.share_of, '')
                then years.rate
        end as rate
    from rolls as origins
    inner join years
        on
            origins.area_code = years.area_code and origins.year_group = years.year_group
            and origins.year >= years.year
    window latest as (
        partition by origins.area_code, origins.year_group, origins.year order by years.year desc
    )
)

select
    area_code,
    origin,
    year_group,
    pupils,
    case
        when
            lag(year_group) over (partition by area_code, origin order by year_group)
            = year_group - 1
            then weighted_avg(ratio, weight)
    end as ratio,
    weighted_avg(rate, weight) as rate
from known
group by area_code, origin, year_group, pupils
