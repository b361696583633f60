with starts as (
    select forecast.* from {{ ref('int_pupils__variants') }} as forecast
    semi join {{ ref('int_pupils__bases') }} as bases
        on forecast.area_code = bases.area_code and forecast.year = bases.base_year
)

select
    starts.variant,
    area_code,
    year_group
from starts
inner join {{ ref('int_pupils__rolls') }} as rolls using (area_code, year, year_group)
where {{ differs('starts.pupils', 'rolls.pupils') }}
