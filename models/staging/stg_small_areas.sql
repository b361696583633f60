with listed as (
    select
        unnest([lsoa_code, msoa_code, ward_code]) as area_code,
        area_code as district_code
    from {{ ref('stg_lsoas') }}
    union all
    select
        msoa_code as area_code,
        area_code as district_code
    from {{ ref('stg_msoas') }}
),

districts as (
    select
        area_code,
        mode(district_code order by district_code) as district_code
    from listed
    group by area_code
),

-- Areas of two editions overlap, so a district's year keeps only those on the later boundaries.
superseded as (
    select
        estimates.area_code,
        estimates.year
    from {{ ref('raw_small_areas') }} as estimates
    left join districts on estimates.area_code = districts.area_code
    left join {{ ref('stg_district_overlaps') }} as recodes
        on
            coalesce(estimates.district_code, districts.district_code) = recodes.source_code
            and recodes.is_within
    qualify estimates.edition < max(estimates.edition) over (
        partition by
            coalesce(
                recodes.area_code, estimates.district_code, districts.district_code,
                estimates.area_code
            ),
            left(estimates.area_code, 3),
            estimates.year
    )
)

select estimates.* exclude (edition)  -- noqa: RF02
from {{ ref('raw_small_areas') }} as estimates
anti join superseded using (area_code, year)
