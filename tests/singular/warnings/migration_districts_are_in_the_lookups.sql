select
    'mye/: these districts are not in geography/, and are kept under their own codes: '
    || {{ listing('area_code') }} || '.' as message
from (select distinct area_code from {{ ref('stg_mye') }}) as given
where
    {{ is_english_district('area_code') }}
    and exists (select 1 from {{ ref('areas') }})
    and area_code not in (select known.area_code from {{ ref('areas') }} as known)
having count(*) > 0
