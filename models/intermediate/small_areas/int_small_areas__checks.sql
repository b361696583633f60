with areas as (
    select * from {{ ref('int_geography__small_areas') }}
),

given as (
    select
        areas.*,
        estimates.year,
        estimates.place,
        len(estimates.people) as cells
    from {{ ref('stg_small_areas') }} as estimates
    inner join areas on estimates.area_code = areas.area_code
),

sets as (
    select
        district_code,
        level,
        year,
        min(place) as place,
        count(distinct cells) > 1 as has_mixed_sexes,
        -- Areas of another year than the lookup's cannot be checked against it.
        bool_and(is_listed) as can_be_checked
    from given
    group by district_code, level, year
),

problems as (
    select
        place || ': no lookup in geography/ gives a district for ' || {{ listing('area_code', 10) }}
        || '. Add the lookup that has them, or a column of districts'' codes.' as message
    from given
    where district_code is null
    group by place
    union all
    select
        sets.place || ': needs every small area of each district that it has, and lacks '
        || {{ listing("format('{} ({}, {})', areas.area_code, areas.area_name, sets.year)", 20) }}
        || '.' as message
    from sets
    inner join areas on sets.district_code = areas.district_code and sets.level = areas.level
    anti join given on areas.area_code = given.area_code and sets.year = given.year
    where sets.can_be_checked and areas.is_listed
    group by sets.place
    union all
    select
        'small_areas/: only some of the small areas of ' || {{ listing('district_code', 10) }}
        || ' are given by sex. Give all of a district''s in one way.' as message
    from sets
    where has_mixed_sexes
)

{{ refuse('problems') }}
