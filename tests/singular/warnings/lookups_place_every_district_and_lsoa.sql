select
    'geography/: no ' || area_level || ' is given for ' || {{ listing('area_code', 10) }}
    || '. An area that should hold one of them is short of it. Use the whole lookup.' as message
from (
    select
        area_level,
        unnest(lacking) as area_code
    from {{ ref('int_geography__full_levels') }}
    -- A lookup of two-tier counties alone leaves out the other districts by design.
    where area_level <> 'county'
)
group by area_level
union all
select
    'geography/: '
    || count(distinct lsoa_code)
    || ' LSOA(s) have no population, and count as their '
    || 'district''s mean: '
    || {{ listing('lsoa_code', 10) }}
    || '. Use populations for the lookup''s LSOAs.'
        as message
from {{ ref('int_geography__lsoas') }}
where population is null and exists (select 1 from {{ ref('raw_lsoa_populations') }})
having count(*) > 0
union all
select
    'geography/: ' || count(*) || ' English LSOA(s) have a population and no ICB, so a district on '
    || 'an ICB''s edge may be wrongly shared: '
    || {{ listing('lsoa_code', 5) }}
    || '. Use the whole lookup.'
        as message
from {{ ref('raw_lsoa_populations') }}
anti join {{ ref('int_geography__lsoas') }} using (lsoa_code)
where lsoa_code like 'E%' and exists (select 1 from {{ ref('int_geography__lsoas') }})
having count(*) > 0
union all
select
    'geography/: NHS regions are left out, as no lookup gives one for '
    || {{ listing('icb_code', 10) }}
    || '. Use the lookup from ICB to region of the same year as the LSOA lookup.' as message
from {{ ref('int_geography__lsoas') }}
where
    icb_code not in (
        select icbs.icb_code from {{ ref('stg_icbs') }} as icbs
        where icbs.nhs_region_code is not null
    )
    and exists (select 1 from {{ ref('stg_icbs') }})
having count(*) > 0
union all
select
    'geography/: the lookups hold only some of the people of ' || {{ listing('place_name') }}
    || ', so it is not summed. Check that its regions and counties are whole.' as message
from {{ ref('int_geography__members') }}
where
    area_level = 'country'
    and place_code not in (select summed.place_code from {{ ref('int_area__shares') }} as summed)
having count(*) > 0
