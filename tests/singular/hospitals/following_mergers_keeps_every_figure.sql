with figures as (
    select
        measure,
        year,
        value as given,
        0 as followed
    from {{ ref('stg_admissions') }}
    where age_from is null and provider_code is not null
    union all
    select
        if(sector = 'maternity', 'maternity_', '') || 'beds_occupied' as measure,
        year,
        beds_occupied as given,
        0 as followed
    from {{ ref('stg_beds') }}
    where provider_code is not null
    union all
    select
        measure,
        year,
        0 as given,
        value as followed
    from {{ ref('int_hospital__periods') }}
    where provider_code is not null and measure not like '%open'
)

select
    measure,
    year
from figures
group by all
having {{ differs('sum(followed)', 'coalesce(sum(given), 0)') }}
