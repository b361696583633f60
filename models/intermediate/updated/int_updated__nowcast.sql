select
    area_code,
    year(date) as year,
    annual_births as births
from {{ ref('int_births__nowcast') }}
where month(date) = 7 and '{{ var("updated_age_0") }}' = 'nowcast'
