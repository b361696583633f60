select
    measure,
    label,
    unit
from {{ ref('hospital_figures') }}
where measure <> 'maternity_bed_days'
