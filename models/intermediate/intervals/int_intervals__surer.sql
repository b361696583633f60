-- Demand is surer than people where it falls on the old, who move less. That must show in the
-- place's own longer errors, and not just in those a year ahead that set its usual error.
select
    place_type,
    place_code,
    measure,
    avg(pow(local_error / horizon, 2)) as squared_error,
    squared_error < max(squared_error) filter (where measure = 'all')
        over (partition by place_type, place_code) as is_surer
from {{ ref('int_intervals__errors') }}
where horizon % 5 = 0
group by place_type, place_code, measure
