-- depends_on: {{ ref('int_health__demand_checks') }}
with demand as (
    select
        people.variant,
        people.provider_code,
        rates.activity_type,
        people.year,
        sum(people.population * rates.unadjusted) as unadjusted,
        sum(people.population * rates.at_low_h) as at_low_h,
        sum(people.population * rates.at_median_h) as at_median_h,
        sum(people.population * rates.at_high_h) as at_high_h
    from {{ ref('catchment_population') }} as people
    inner join {{ ref('variants') }} as variants on people.variant = variants.variant
    inner join {{ ref('int_health__rates') }} as rates
        on
            variants.life_table_variant = rates.life_table_variant and people.sex = rates.sex
            and people.age = rates.age and people.year = rates.year
    group by all
)

select
    variant,
    provider_code,
    activity_type,
    year,
    unadjusted,
    at_median_h as adjusted,
    least(at_low_h, at_high_h) as adjusted_low,
    greatest(at_low_h, at_high_h) as adjusted_high
from demand
order by provider_code, variant, activity_type, year
