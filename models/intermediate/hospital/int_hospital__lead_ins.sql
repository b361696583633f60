with drivers as (
    select
        provider_code,
        driver,
        min(base_year) as base_year
    from {{ ref('int_hospital__drivers') }}
    group by all
),

estimated as (
    select
        drivers.provider_code,
        drivers.driver,
        people.year,
        sum(list_sum(people.people)) as population,
        sum(list_inner_product(people.people, {{ with_mix('england.rates', 'mixes.mix') }}))
            as demand
    from drivers
    inner join {{ ref('int_hospital__england') }} as england on drivers.driver = england.curve
    left join {{ ref('int_hospital__mixes') }} as mixes
        on drivers.provider_code = mixes.provider_code and drivers.driver = mixes.curve
    inner join {{ ref('int_places__sums') }} as people
        on drivers.provider_code = people.place_code and drivers.base_year <= people.year
    where
        people.place_type = 'served' and people.component = 'estimates'
        and people.year
        <= (select max(spans.first_year) from {{ ref('int_projection__extents') }} as spans)
    group by all
)

select
    provider_code,
    driver,
    later.year as first_year,
    earlier.year,
    earlier.population / later.population as population_ratio,
    earlier.demand / later.demand as demand_ratio
from estimated as later
inner join estimated as earlier using (provider_code, driver)
where earlier.year < later.year and later.demand > 0
