with totals as (
    select * from {{ ref('int_migration__net_fits') }}
    where series = 'upc_by_type'
    union all by name
    select
        'abpe_split' as series,
        area_code,
        sex,
        age,
        year,
        immigration as inflow,
        emigration as outflow
    from {{ ref('stg_abpe') }}
    where coalesce(immigration, emigration) is not null
)

select totals.*
from totals
left join {{ ref('migration_components') }} as split
    on totals.series = split.series and {{ same_cell('totals', 'split') }}
where
    {{ differs('split.international_in + split.internal_in', 'totals.inflow') }}
    or {{ differs('split.international_out + split.internal_out', 'totals.outflow') }}
