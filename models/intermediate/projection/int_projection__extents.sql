select
    variant as base_variant,
    measure,
    {{ country_of('area_code') }} as country_code,
    area_code,
    first_year,
    last_year,
    cast(null as integer) as jump_off
from {{ ref('int_snpp__coverage') }}
union all
select
    'updated' as base_variant,
    measures.measure,
    districts.country_code,
    districts.area_code,
    districts.first_year + cast(measures.measure = 'births' as integer) as first_year,
    districts.last_year,
    districts.jump_off
from {{ ref('int_updated__districts') }} as districts
cross join unnest(['population', 'births']) as measures (measure)
