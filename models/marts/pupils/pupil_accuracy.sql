select
    errors.series as phase,
    errors.origin,
    errors.horizon as horizon_years,
    100 * avg(abs(exp(-errors.error) - 1)) as mape,
    avg(cast(abs(errors.error) <= widths.half_width as integer)) as coverage,
    count(*) as forecasts
from {{ ref('int_pupils__errors') }} as errors
left join {{ ref('int_pupils__widths') }} as widths
    on
        errors.is_authority = widths.is_authority and errors.series = widths.series
        and errors.origin = widths.known_by and errors.horizon = widths.horizon
where errors.is_authority and errors.series in ('primary', 'secondary')
group by all
order by all
