with known as (
    select unnest([lsoa_code, msoa_code, ward_code]) as area_code from {{ ref('stg_lsoas') }}
    union
    select msoa_code as area_code from {{ ref('stg_msoas') }}
    union
    select area_code from {{ ref('stg_small_areas') }}
),

-- A trajectory may be on wards that are gone. Its own column of districts still places the homes.
plans as (
    select
        given.*,
        case
            when known.area_code is null and given.district_code is not null then given.area_code
        end as unknown_code,
        case when unknown_code is null then given.area_code else given.district_code end as code
    from {{ ref('raw_planned_homes') }} as given
    left join known on given.area_code = known.area_code
)

select
    plans.plan as variant,
    coalesce(recodes.area_code, plans.code) as area_code,
    plans.year,
    plans.to_year,
    plans.homes,
    plans.is_extra,
    plans.is_within,
    plans.place,
    plans."row",
    plans.unknown_code
from plans
left join {{ ref('stg_district_overlaps') }} as recodes
    on plans.code = recodes.source_code and recodes.is_within
