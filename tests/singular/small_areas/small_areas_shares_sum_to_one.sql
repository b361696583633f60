-- In every district, at ages that were unborn, are young adults, and are past the estimates' top.
select
    own.district_code,
    own.level,
    cells.cell
from {{ small_area_bases() }} as own
inner join {{ ref('int_small_areas__steps') }} as ahead
    on {{ steps_to('own.year + 7', 'ahead', 'own') }}
cross join unnest([3, 123, 96]) as cells (cell)
group by all
having {{ differs('sum(' ~ small_area_share('own.shares', 'ahead.steps[cells.cell]') ~ ')', 1, 0) }}
