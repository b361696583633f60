select
    area_code,
    sex,
    age,
    year,
    people
from {{ ref('stg_snpp') }}
where
    measure = 'population'
    and exists (select 1 from {{ ref('int_updated__nations') }})
    and variant in (
        select chosen.published_variant from {{ ref('int_snpp__baseline') }} as chosen
    )
