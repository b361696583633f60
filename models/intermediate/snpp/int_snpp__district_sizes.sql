with totals as (
    select
        area_code,
        true as is_projected,
        year,
        sum(people) / count(distinct variant) as population
    from {{ ref('stg_snpp') }}
    where
        measure = 'population'
        and year = (select min(snpp.first_year) from {{ ref('int_snpp__coverage') }} as snpp)
    group by all
    union all
    select
        area_code,
        false as is_projected,
        year,
        sum(population) as population
    from {{ ref('int_estimates__people') }}
    group by all
)

select * from totals
qualify row_number() over (partition by area_code order by is_projected desc, year desc) = 1
