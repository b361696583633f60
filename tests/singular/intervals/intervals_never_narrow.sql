select * from {{ ref('int_intervals__widths') }}
window series as (partition by place_type, place_code, measure, origin order by year)
qualify
    half_width < lag(half_width) over series - 1e-9
    or local_width < lag(local_width) over series - 1e-9
