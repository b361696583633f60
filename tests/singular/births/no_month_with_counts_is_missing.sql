with areas as (
    select area_code from {{ ref('stg_patients') }}
    union
    select area_code from {{ ref('int_births__members') }}
    where is_complete
),

months as (
    select distinct date from {{ ref('raw_patients') }}
)

select
    areas.area_code,
    months.date
from areas
cross join months
anti join {{ ref('births_nowcast') }} as nowcast
    on areas.area_code = nowcast.area_code and months.date = nowcast.date
