with estimates as (
    select
        area_code,
        year,
        list_sum(people) as population,
        lag(population) over by_year as earlier,
        lag(year) over by_year as earlier_year
    from {{ ref('int_projection__district_base') }}
    where component = 'estimates'
    window by_year as (partition by area_code order by year)
    qualify year = max(year) over (partition by area_code)
),

misnamed as (
    select * from {{ ref('int_geography__small_areas') }}
    where lookup_name is not null
),

wards as (
    select * from {{ ref('int_small_areas__estimates') }}
    where level = 'ward' and is_base
),

sites as (
    select * from {{ ref('int_small_areas__sites') }}
)

select
    'district' as place_type,
    area_code as place_code,
    'jump' as kind,
    'Its estimate went from ' || {{ with_commas('earlier') }} || ' to '
    || {{ with_commas('population') }} || ' in the year to ' || year || '.' as finding,
    'Check that year in estimates/, and add ONS''s next edition when it comes.' as remedy
from estimates
where
    earlier_year = year - 1 and abs(population / earlier - 1) > {{ var('updated_shock') }}
union all
select
    'small_area' as place_type,
    area_code as place_code,
    'wrong_code' as kind,
    'The lookup gives its code to ' || lookup_name || ', in ' || lookup_district
    || '. Its name and district here are those in small_areas/.' as finding,
    'Correct the code there.' as remedy
from misnamed
union all
select
    'district' as place_type,
    misnamed.lookup_district as place_code,
    'wrong_code' as kind,
    'It has no wards, as small_areas/ gives the code of ' || misnamed.lookup_name || ', '
    || misnamed.area_code || ', to a ward elsewhere.' as finding,
    'Correct the code there.' as remedy
from misnamed
anti join wards on misnamed.lookup_district = wards.district_code
union all
select distinct
    'small_area' as place_type,
    area_code as place_code,
    'ward_by_name' as kind,
    'The plan ' || variant || ' has homes in today''s ward of this name. They are put here, '
    || 'though its boundary may have changed.' as finding,
    'Add ONS''s lookup from LSOAs to the wards of the estimates to geography/.' as remedy
from sites
where is_by_name
union all
select
    'small_area' as place_type,
    own.area_code as place_code,
    'site_not_placed' as kind,
    'The plan ' || sites.variant || ' has homes in ' || {{ listing('sites.named_code', 5) }}
    || ', which cannot be placed among areas like this one, so their people are spread over the '
    || 'district.' as finding,
    'Name a ward of the estimates, or add ONS''s lookup from LSOAs to those wards to geography/.'
        as remedy
from sites
inner join {{ ref('int_small_areas__estimates') }} as own using (district_code, level)
where sites.area_code is null and own.is_base
group by own.area_code, sites.variant
