select
    area_code,
    year,
    dwellings,
    -- A stock that has been shrinking is held, not run down for ever.
    case
        when year > min(year) over recent
            then
                greatest(dwellings - arg_min(dwellings, year) over recent, 0)
                / (year - min(year) over recent)
    end as recent_building
from {{ ref('stg_dwellings') }}
window recent as (
    partition by area_code order by year
    range between {{ var('housing_recent_years') }} preceding and current row
)
