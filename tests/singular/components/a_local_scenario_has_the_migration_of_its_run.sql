-- On one district, as this runs again at each what-if.
select
    variant,
    area_code,
    year
from {{ ref('int_local__changes') }}
left join {{ ref('int_local__runs') }} as runs using (variant, area_code, year)
left join (
    select
        *,
        place_code as area_code
    from {{ ref('place_components') }}
    where
        place_type = 'district'
        and place_code = (select min(own.area_code) from {{ ref('int_local__changes') }} as own)
) as accounts using (variant, area_code, year)
where
    area_code = (select min(own.area_code) from {{ ref('int_local__changes') }} as own)
    and {{ differs('accounts.net_migration', 'runs.net_migration', absolute=1e-4) }}
