-- Whatever else widens them, today's local ranges are no narrower than the errors behind them.
select
    errors.place_type,
    errors.measure,
    avg(cast(abs(errors.local_error) <= widths.local_width + 1e-9 as integer)) as held
from {{ ref('int_intervals__errors') }} as errors
inner join {{ ref('int_intervals__widths') }} as widths using (place_type, place_code, measure)
where
    widths.is_today and errors.is_scored and errors.horizon = widths.year - widths.origin
    and not widths.is_extrapolated and {{ var('interval_local_margin') }} >= 1
group by all
-- A quantile of a few errors can fall short by one of them in each pool.
having count(*) >= 100 and held < {{ var('population_interval_level') }} - 0.1
