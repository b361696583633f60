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

lowered as (
    select
        dwellings.variant,
        dwellings.area_code,
        -min(dwellings.extra_dwellings) as homes
    from {{ ref('int_housing__dwellings') }} as dwellings
    semi join {{ ref('int_housing__plans') }} as plans
        on
            dwellings.variant = plans.variant and dwellings.area_code = plans.district_code
            and plans.is_used and not plans.is_extra and not plans.is_within
    where dwellings.extra_dwellings <= -1
    group by all
),

within_building as (
    select
        plans.variant,
        plans.district_code
    from {{ ref('int_housing__plans') }} as plans
    inner join {{ ref('int_housing__dwellings') }} as dwellings
        on plans.variant = dwellings.variant and plans.district_code = dwellings.area_code
    where plans.is_used and plans.is_within and plans.year <= dwellings.year
    group by plans.variant, plans.district_code, dwellings.year, dwellings.dwellings
    having sum(plans.homes) > 1 + dwellings.dwellings - (
        select arg_min(stock.dwellings, stock.year) from {{ ref('int_housing__stock') }} as stock
        where stock.area_code = plans.district_code
    )
),

english as (
    select area_code from {{ ref('int_updated__districts') }}
    where {{ is_english_district('area_code') }}
),

messages as (
    select
        place || ': no lookup has the ward(s) ' || {{ listing('unknown_code', 10) }}
        || ', so their homes count for the district as a whole. Give today''s codes to place them.'
            as message
    from {{ ref('int_housing__plans') }}
    where unknown_code is not null
    group by place
    union all
    select
        'housing/: the plan ' || variant || ' has homes in ' || {{ listing('named_code', 10) }}
        || ', which cannot be placed among the ' || level || 's of small_areas/, so their people '
        || 'are spread over the district. Add the lookup from LSOAs to the wards of the estimates.'
            as message
    from {{ ref('int_small_areas__sites') }}
    where area_code is null
    group by variant, level
    union all
    select
        'housing/: the plan ' || variant || ' would more than double '
        || {{ listing('area_code', 10) }} || '. Check its homes, which are totals over each '
        || 'row''s years.' as message
    from growth
    where is_doubled
    group by variant
    union all
    select
        'housing/: the plan ' || variant || ' lowers building in ' || {{ listing('area_code', 10) }}
        || ', by up to ' || {{ with_commas('max(homes)') }} || ' homes, as a plan replaces the '
        || 'district''s recent building in its years. If it is on top of that, set extra to yes.'
            as message
    from lowered
    group by variant
    union all
    select
        'housing/: the plan ' || variant || ' has more homes within recent building than that '
        || 'gives ' || {{ listing('district_code', 10) }} || '. Set extra to yes for the rest.'
            as message
    from within_building
    group by variant
    union all
    select
        place || ', row ' || {{ listing('"row"', 10) }} || ': homes within recent building change '
        || 'nothing unless they name a ward, MSOA or LSOA.' as message
    from {{ ref('int_housing__plans') }}
    where is_within and area_code = district_code
    group by place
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
        'housing/: the dwellings of ' || {{ listing('area_code', 10) }} || ' are left out, as no '
        || 'lookup in geography/ has such a district. Check the codes.' as message
    from {{ ref('stg_dwellings') }}
    anti join {{ ref('int_geography__areas') }} using (area_code)
    where {{ is_english_district('area_code') }}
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
