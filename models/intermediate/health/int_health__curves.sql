with totals as (
    select
        activity_type,
        provider_code,
        year,
        sum(count) as count
    from {{ ref('int_health__bands') }}
    group by all
),

sources as (
    select distinct
        provider_code,
        year,
        population_source
    from {{ ref('int_health__exposure') }}
)

select
    rates.activity_type,
    rates.provider_code,
    rates.sex,
    rates.age,
    rates.rate,
    totals.year,
    totals.count,
    sources.population_source
from {{ ref('int_health__graduated') }} as rates
inner join totals
    on
        rates.activity_type = totals.activity_type
        and rates.provider_code is not distinct from totals.provider_code
left join sources
    on
        totals.provider_code is not distinct from sources.provider_code
        and totals.year = sources.year
union all by name
select
    activity_type,
    sex,
    age,
    rate
from {{ ref('stg_activity_rates') }}
