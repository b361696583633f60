with growth as (
    select
        effect.variant,
        effect.area_code,
        effect.extra_people > sum(people.population) as is_doubled
    from {{ ref('housing_effect') }} as effect
    inner join {{ ref('int_updated__population') }} as people using (area_code, year)
    where effect.extra_dwellings > 0
    group by effect.variant, effect.area_code, year, effect.extra_people
),

english as (
    select area_code from {{ ref('int_updated__districts') }}
    where {{ is_english_district('area_code') }}
),

messages as (
    select
        'housing/: the plan ' || variant || ' would more than double '
        || {{ listing('area_code', 10) }} || '. Check its homes, which are totals over each '
        || 'row''s years.' as message
    from growth
    where is_doubled
    group by variant
    union all
    select
        place || ', row ' || {{ listing('"row"', 10) }} || ': the homes of '
        || {{ listing('year', 10) }} || ' are left out, as those years are already in the '
        || 'estimates or the dwellings, or are past the projection''s end.' as message
    from {{ ref('int_housing__plans') }}
    where not is_used
    group by place
    union all
    select
        'housing/: housing_led is the same as updated in ' || {{ listing('area_code', 10) }}
        || ', which lack two years of dwellings.' as message
    from english
    anti join {{ ref('int_housing__stock') }} using (area_code)
    where exists (select 1 from {{ ref('stg_dwellings') }})
    union all
    select
        'housing/: these districts take England''s household rates, as the household projection '
        || 'lacks them, or its base year has no estimates: ' || {{ listing('area_code', 10) }}
        || '.' as message
    from {{ ref('int_housing__headship') }}
    where source = 'england' and exists (select 1 from {{ ref('stg_households') }})
)

select * from messages
where message is not null
