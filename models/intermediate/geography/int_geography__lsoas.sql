with latest as (
    select
        *,
        min(icb_code) over district = max(icb_code) over district as is_in_one_icb
    from {{ ref('stg_lsoas') }}
    where icb_code is not null
    window district as (partition by edition, area_code)
    qualify edition = max(edition) over ()
)

select
    latest.lsoa_code,
    latest.icb_code,
    latest.icb_name,
    people.population,
    coalesce(recodes.area_code, latest.area_code) as area_code,
    -- An LSOA with no population counts as its district's mean.
    coalesce(people.population, avg(people.population) over (partition by latest.area_code), 1)
        as weight
from latest
left join {{ ref('stg_lsoa_populations') }} as people on latest.lsoa_code = people.lsoa_code
-- A later merger's LSOAs can be handed back to its parts only if they are all in one ICB.
left join {{ ref('stg_district_overlaps') }} as recodes
    on latest.area_code = recodes.source_code and (recodes.is_within or latest.is_in_one_icb)
