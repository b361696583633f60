with links as (
    select
        area_code as district_code,
        unnest([itl2_code, region_code, country_code]) as area_code
    from {{ ref('int_geography__areas') }}
    where {{ is_english_district('area_code') }}
),

marked as (
    select
        *,
        district_code in (select births.area_code from {{ ref('stg_births') }} as births)
            as has_data
    from links
    where area_code is not null
)

select
    *,
    bool_and(has_data) over (partition by area_code) as is_complete
from marked
