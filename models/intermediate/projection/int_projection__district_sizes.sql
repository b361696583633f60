with totals as (
    select
        area_code,
        1 as preference,
        -year as recency,
        sum(people) / count(distinct variant) as population
    from {{ ref('stg_snpp') }}
    where
        measure = 'population'
        and year = (select min(snpp.first_year) from {{ ref('int_projection__coverage') }} as snpp)
    group by all
    union all
    select
        area_code,
        2 as preference,
        year as recency,
        sum(population) as population
    from {{ ref('population_estimates') }}
    group by all
)

select
    area_code,
    population
from totals
qualify row_number() over (partition by area_code order by preference asc, recency desc) = 1
