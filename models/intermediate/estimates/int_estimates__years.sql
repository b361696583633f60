with counted as (
    select
        country_code,
        year,
        count(*) as districts,
        count(*) = max(count(*)) over (partition by country_code) as is_complete
    from {{ ref('int_estimates__editions') }}
    where is_used
    group by country_code, year
)

select
    country_code,
    year,
    districts,
    year - row_number() over (partition by country_code order by year) as unbroken_run
from counted
where is_complete
