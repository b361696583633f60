with given as (
    select * from {{ ref('raw_admissions') }}
)

select * from given
where measure not in ('waiting_list', 'booked')
union all by name
-- NHS England's two kinds of elective admission both include day cases.
select
    * exclude (measure, value),
    'planned_admissions' as measure,
    greatest(sum(case given.measure when 'day_cases' then -1 else 1 end * given.value), 0) as value
from given
where given.measure in ('waiting_list', 'booked', 'day_cases')
group by all
having count(given.value) = 3
