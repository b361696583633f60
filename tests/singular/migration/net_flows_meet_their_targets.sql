select fitted.*
from {{ ref('migration_components') }} as fitted
inner join {{ ref('stg_mye') }} as mye on {{ same_cell('fitted', 'mye') }}
where
    fitted.series in ('upc_international', 'upc_by_type') and mye.unattrib is not null
    and (
        {{ differs(
            'fitted.international_net + fitted.internal_net',
            'mye.international_net + mye.internal_net + mye.unattrib'
        ) }}
        or fitted.unattrib is distinct from 0
        or (fitted.series = 'upc_international' and fitted.internal_net <> mye.internal_net)
    )
