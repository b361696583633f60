{% set provider = least_of('int_hospital__bases', 'provider_code', "measure = 'beds_needed'") %}

with bridge as (
    select
        variant,
        practice,
        year,
        sum(beds) as beds
    from {{ ref('bed_bridge') }}
    where provider_code = {{ provider }}
    group by all
),

needed as (
    select * from {{ ref('hospital_forecast') }}
    where provider_code = {{ provider }} and measure = 'beds_needed'
)

select
    variant,
    practice,
    year
from bridge
full join needed using (variant, practice, year)
where {{ differs('bridge.beds', 'needed.value', 0) }}
