select
    area_code,
    year
from (
    select
        area_code,
        year,
        sum(households) as households
    from {{ ref('stg_households') }}
    group by all
) as published
inner join {{ ref('int_housing__headship') }} as headship using (area_code)
inner join {{ ref('int_projection__district_base') }} as base using (area_code, year)
where
    headship.source = 'projection'
    and base.base_variant = 'principal_proj' and base.component = 'households'
    and {{ differs('list_sum(base.people)', 'published.households') }}
