{{ config(materialized='table') }}

select
    variant,
    provider_code,
    year,
    sum(population) as aged_85_and_over
from {{ ref('ukdemog', 'catchment_population') }}
where age >= 85
group by all
