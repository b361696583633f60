select
    'births/: ' || area_code || ' is left out, as there are no figures for its districts '
    || {{ listing('district_code', 5) }} || '.' as message
from {{ ref('int_births__members') }}
where
    not has_data
    and area_code in (
        select begun.area_code from {{ ref('int_births__members') }} as begun
        where begun.has_data
    )
group by area_code
