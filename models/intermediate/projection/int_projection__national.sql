select npp.*
from {{ ref('stg_npp') }} as npp
inner join {{ ref('int_cohort__editions') }} as editions
    on npp.country_code = editions.country_code and npp.base_year = editions.base_year
where editions.is_default and editions.country_code = {{ england() }}
