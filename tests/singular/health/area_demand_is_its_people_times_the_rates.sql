-- The baseline's last year, worked out the other way round: from each area's own people.
with people as (
    select * from {{ ref('area_population') }}
    where
        variant = (select baseline.variant from {{ ref('int_projection__baseline') }} as baseline)
        and year = (
            select max(runs.last_year) from {{ ref('int_projection__runs') }} as runs
            inner join {{ ref('int_projection__baseline') }} as chosen
                on runs.variant = chosen.variant
            where runs.country_code = {{ england() }}
        )
        and area_code not in (
            select members.area_code from {{ ref('area_members') }} as members
            where {{ country_of('members.district_code') }} <> {{ england() }}
        )
),

expected as (
    select
        people.variant,
        people.area_code,
        people.year,
        rates.activity_type,
        sum(people.population * rates.rate) as demand
    from people
    inner join {{ ref('activity_rates') }} as rates using (sex, age)
    where rates.provider_code is null
    group by all
)

select
    expected.*,
    actual.unadjusted
from expected
left join {{ ref('area_demand') }} as actual using (variant, area_code, year, activity_type)
where {{ differs('actual.unadjusted', 'expected.demand') }}
