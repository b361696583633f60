with served as (
    select
        variant,
        place_code,
        year,
        sum(population) as population
    from {{ ref('int_places__members') }}
    where place_type = 'provider'
    group by all
)

select
    served.variant,
    served.place_code as provider_code,
    served.year,
    served.population,
    served.population * exp(-widths.half_width) as interval_lower,
    served.population * exp(widths.half_width) as interval_upper
from served
left join {{ ref('int_intervals__widths') }} as widths
    on
        served.place_code = widths.place_code and served.year = widths.year
        and widths.place_type = 'served' and widths.measure = 'all' and widths.is_today
