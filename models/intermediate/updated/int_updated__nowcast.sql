select
    area_code,
    year(date) as year,
    annual_births as births
from {{ ref('births_nowcast') }}
where month(date) = 7 and '{{ var("updated_age_0") }}' = 'nowcast'
