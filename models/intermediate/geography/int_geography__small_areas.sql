with lookups as (
    select * from {{ ref('stg_lsoas') }}
),

msoas as (
    select * from {{ ref('stg_msoas') }}
),

recodes as (
    select * from {{ ref('stg_district_overlaps') }}
    where is_within
),

-- Wards change often, so only one edition of them is used.
best_fit as (
    select * from lookups
    where ward_code is not null
    qualify edition = max(edition) over (partition by left(lsoa_code, 1))
),

listed as (
    select
        lookups.lsoa_code as area_code,
        arg_max(lookups.lsoa_name, lookups.edition) as area_name,
        arg_max(lookups.msoa_code, lookups.edition) as msoa_code,
        arg_max(lookups.area_code, lookups.edition) as district_code,
        max(lookups.edition) as edition
    from lookups
    group by lookups.lsoa_code
    union all by name
    select
        msoa_code as area_code,
        msoa_name as area_name,
        area_code as district_code,
        edition
    from msoas
    union all by name
    select
        ward_code as area_code,
        min(ward_name) as area_name,
        mode(area_code order by area_code) as district_code,
        max(edition) as edition
    from best_fit
    group by ward_code
),

estimated as (
    select
        area_code,
        arg_max(area_name, year) as area_name,
        arg_max(district_code, year) as district_code
    from {{ ref('stg_small_areas') }}
    group by area_code
),

-- A ward with another name and another district than the lookup's is another ward.
misnamed as (
    select
        listed.area_code,
        listed.area_name as lookup_name,
        coalesce(listed_now.area_code, listed.district_code) as lookup_district
    from listed
    inner join estimated on listed.area_code = estimated.area_code
    left join recodes as listed_now on listed.district_code = listed_now.source_code
    left join recodes as given_now on estimated.district_code = given_now.source_code
    where
        substring(listed.area_code, 2, 2) not in ('01', '02')
        and lower(listed.area_name) <> lower(estimated.area_name)
        and lookup_district <> coalesce(given_now.area_code, estimated.district_code)
),

named as (
    select
        area_code,
        case substring(area_code, 2, 2) when '01' then 'lsoa' when '02' then 'msoa' else 'ward' end
            as level,
        coalesce(listed.area_name, estimated.area_name, area_code) as area_name,
        listed.edition,
        listed.msoa_code,
        listed.district_code as listed_district,
        estimated.district_code as given_district
    from (select listed.* from listed anti join misnamed using (area_code)) as listed
    full join estimated using (area_code)
),

namesakes as (
    select
        msoa_name,
        {{ sole('msoa_code') }} as msoa_code
    from msoas
    group by all
),

placed as (
    select
        named.*,
        msoas.msoa_code as parent,
        -- A best fit to wards puts the odd LSOA in the district next door.
        coalesce(named.given_district, msoas.area_code, named.listed_district) as district_code
    from named
    -- An LSOA's name is its MSOA's and a letter.
    left join namesakes
        on if(named.level = 'lsoa', left(named.area_name, -1), null) = namesakes.msoa_name
    left join msoas on coalesce(named.msoa_code, namesakes.msoa_code) = msoas.msoa_code
)

select
    placed.area_code,
    placed.area_name,
    placed.level,
    coalesce(recodes.area_code, placed.district_code) as district_code,
    -- A lookup from an earlier census has areas that are gone.
    coalesce(placed.edition = max(placed.edition) over district_level, false) as is_listed,
    placed.parent as msoa_code,
    best_fit.ward_code,
    misnamed.lookup_name,
    misnamed.lookup_district
from placed
left join best_fit
    on
        placed.area_code = best_fit.lsoa_code
        and best_fit.ward_code not in (select taken.area_code from misnamed as taken)
left join misnamed on placed.area_code = misnamed.area_code
left join recodes on placed.district_code = recodes.source_code
window district_level as (
    partition by coalesce(recodes.area_code, placed.district_code), placed.level
)
