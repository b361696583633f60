select
    cast(null as varchar) as provider_code,
    year,
    sex,
    age,
    population,
    population_source
from {{ ref('int_health__england') }}
union all
-- The baseline is its own base. Reading that keeps the rates, and their ranges, clear of scenarios.
select
    people.provider_code,
    people.year,
    people.sex,
    people.age,
    sum(people.people) as population,
    'catchment' as population_source
from {{ ref('int_catchment__base') }} as people
semi join {{ ref('int_health__bands') }} as bands
    on people.provider_code = bands.provider_code and people.year = bands.year
where
    people.measure = 'population' and people.base_variant
    = (select baseline.variant from {{ ref('int_projection__baseline') }} as baseline)
group by all
having count(*) = max(people.nations)
