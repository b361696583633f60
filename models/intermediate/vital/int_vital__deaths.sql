select
    base.base_variant,
    'deaths' as component,
    base.country_code,
    base.area_code,
    base.year,
    {{ times('base.people', 'scales.scale * rates.rates') }} as people
from {{ ref('int_projection__district_base') }} as base
inner join {{ ref('int_vital__scales') }} as scales
    on base.area_code = scales.area_code and base.year = scales.year
inner join {{ ref('int_vital__rates') }} as rates
    on scales.country_code = rates.country_code and scales.rates_year = rates.year
where base.base_variant = 'updated' and base.component = 'population'
