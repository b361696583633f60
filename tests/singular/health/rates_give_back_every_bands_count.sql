select
    bands.activity_type,
    bands.provider_code,
    bands.sex,
    bands.age_from,
    bands.count,
    sum(rates.rate * exposure.population) as found
from {{ ref('int_health__bands') }} as bands
left join {{ ref('activity_rates') }} as rates
    on
        bands.activity_type = rates.activity_type
        and bands.provider_code is not distinct from rates.provider_code
        and coalesce(bands.sex, rates.sex) = rates.sex
        and rates.age between bands.age_from and bands.age_to
left join {{ ref('int_health__exposure') }} as exposure
    on
        bands.provider_code is not distinct from exposure.provider_code
        and bands.year = exposure.year and rates.sex = exposure.sex and rates.age = exposure.age
group by all
having {{ differs('coalesce(found, 0)', 'bands.count') }}
