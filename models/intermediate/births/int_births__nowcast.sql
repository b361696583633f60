-- Actual births from before or after the patient counts have no ratio, and are kept.
select
    series.area_code,
    series.date,
    coalesce(ratios.ratio_type, 'actual') as type,
    coalesce(series.actual_births, ratios.ratio * ratios.gp_count) as annual_births,
    ratios.ratio_lower * ratios.gp_count as interval_lower,
    ratios.ratio_upper * ratios.gp_count as interval_upper,
    ratios.fallback
from {{ ref('int_births__series') }} as series
left join {{ ref('int_births__ratios') }} as ratios
    on series.area_code = ratios.area_code and series.date = ratios.date
order by series.area_code, series.date
