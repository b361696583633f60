select
    people.place_type,
    people.place_code,
    widening.age,
    people.year,
    people.people[widening.age + 1] + people.people[widening.age + 102] as population,
    population * exp(-widths.half_width * widening.widening) as interval_lower,
    population * exp(widths.half_width * widening.widening) as interval_upper,
    widths.is_extrapolated
from {{ ref('int_places__variants') }} as people
inner join (
    select
        *,
        rank() over (partition by place_type, place_code, measure order by year) as horizon
    from {{ ref('int_intervals__all_widths') }}
) as widths using (place_type, place_code, year)
inner join {{ ref('int_briefing__widening') }} as widening
    on
        widths.measure = widening.age_band
        and least(widths.horizon, widening.longest_horizon) = widening.horizon
where people.variant = 'updated' and people.component = 'population'
