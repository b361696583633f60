with sets as (
    select
        own.district_code,
        own.level,
        own.year,
        sum(own.population) as population,
        bool_and(small.is_listed) as is_checked
    from {{ ref('int_small_areas__estimates') }} as own
    inner join {{ ref('int_geography__small_areas') }} as small on own.area_code = small.area_code
    where own.is_base
    group by all
),

-- The nearest year, as small areas' estimates may be older or newer than the districts'.
compared as (
    select
        sets.*,
        arg_min(list_sum(base.people), abs(base.year - sets.year)) as district_population
    from sets
    left join {{ ref('int_projection__district_base') }} as base
        on sets.district_code = base.area_code and base.component in ('estimates', 'population')
    group by all
),

messages as (
    select
        'small_areas/: no lookup lists these districts'' small areas, and they hold under 95% of '
        || 'its people, so some may be missing: '
        || {{ listing("district_code || ' (' || level || ')'", 10) }}
        || '. Those given share all of the people.' as message
    from compared
    where not is_checked and population < 0.95 * district_population
    union all
    select
        'small_areas/: left out the small areas of ' || {{ listing('district_code', 10) }}
        || ', as no variant has those districts.' as message
    from compared
    where district_population is null
)

select * from messages
where message is not null
