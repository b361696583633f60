select
    measure,
    method,
    exp(yearly_trend) - 1 as yearly_trend,
    mape,
    no_change_mape,
    coverage,
    longest_horizon,
    source
from {{ ref('int_hospital__scores') }}
where pool = 'trust'
