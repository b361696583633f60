{{ config(meta={'ignores_what_ifs': true}) }}

{% set in_updated = "where variant = 'updated'" %}

-- One district's ranges, against the marts that they are drawn round.
with figures as (
    select
        bands.age_band as measure,
        people.year,
        sum(people.population) as value,
        sum(people.population) as least_value,
        sum(people.population) as most_value
    from {{ sample_of('district_population', 'district', 'area_code') }} as people
    inner join {{ ref('age_bands') }} as bands on people.age between bands.youngest and bands.oldest
    {{ in_updated }}
    group by all
    union all
    select
        'demand for ' || activity_type as measure,
        year,
        adjusted as value,
        adjusted_low as least_value,
        adjusted_high as most_value
    from {{ sample_of('district_demand', 'district', 'area_code') }}
    {{ in_updated }}
),

ranges as (
    select
        *,
        age_band as measure,
        population as centre
    from {{ sample_of('population_intervals', 'district', 'place_code') }}
    union all by name
    select
        *,
        'demand for ' || activity_type as measure,
        demand as centre
    from {{ sample_of('demand_intervals', 'district', 'place_code') }}
)

select
    measure,
    year
from ranges
left join figures using (measure, year)
where
    {{ differs('ranges.centre', 'figures.value') }}
    or not (
        ranges.interval_lower <= ranges.local_lower and ranges.local_lower <= figures.value + 1e-6
    )
    or not (
        ranges.interval_upper >= ranges.local_upper and ranges.local_upper >= figures.value - 1e-6
    )
    {% if var('population_interval_level') | float >= 0.9 %}
        or ranges.interval_lower > figures.least_value + 1e-6
        or ranges.interval_upper < figures.most_value - 1e-6
    {% endif %}
