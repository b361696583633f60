select
    area_level,
    district_code,
    sum(share) as total
from {{ ref('area_members') }}
where area_code not in (select own.place_code from {{ ref('stg_my_areas') }} as own)
group by all
having {{ differs('sum(share)', 1, 0) }}
