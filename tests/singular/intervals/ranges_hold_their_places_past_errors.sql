-- Whatever else widens them, today's local ranges are no narrower than the errors behind them.
select
    errors.place_type,
    errors.measure,
    avg(cast(abs(errors.local_error) <= widths.local_width + 1e-9 as integer)) as held
from {{ ref('int_intervals__errors') }} as errors
inner join (
    select
        *,
        row_number() over (partition by place_type, place_code, measure order by year) as horizon
    from {{ ref('int_intervals__widths') }}
    where not is_demand
) as widths using (place_type, place_code, measure, horizon)
where errors.is_main and not widths.is_extrapolated and {{ var('interval_local_margin') }} >= 1
group by all
-- A quantile of a few errors can fall short by one of them in each pool.
having count(*) >= 100 and held < {{ var('population_interval_level') }} - 0.1
