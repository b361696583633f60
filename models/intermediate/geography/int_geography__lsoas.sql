with latest as (
    select * from {{ ref('raw_lsoas') }}
    where icb_code is not null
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
left join {{ ref('raw_lsoa_populations') }} as people on latest.lsoa_code = people.lsoa_code
left join {{ ref('stg_district_overlaps') }} as recodes on latest.area_code = recodes.source_code
