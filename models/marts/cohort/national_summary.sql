with by_age as (
    select
        scenario,
        country_code,
        base_year,
        year,
        age,
        sum(population) as people,
        sum(births) as births,
        sum(deaths) as deaths,
        sum(net_migration) as net_migration
    from {{ ref('int_cohort__projection') }}
    group by all
),

cumulative as (
    select
        *,
        sum(people) over (partition by scenario, year order by age) as up_to_age,
        sum(people) over (partition by scenario, year) / 2 as half
    from by_age
)

select
    scenario,
    year,
    sum(people) as population,
    sum(births) as births,
    sum(deaths) as deaths,
    sum(net_migration) as net_migration,
    -- People are taken to be spread evenly within each year of age.
    arg_min(age + 1 - (up_to_age - half) / people, age) filter (
        where up_to_age >= half and people > 0
    ) as median_age,
    sum(if(age >= {{ var('old_age') }}, people, 0))
    / nullif(sum(if(age >= {{ var('working_age') }} and age < {{ var('old_age') }}, people, 0)), 0)
        as old_age_dependency,
    country_code,
    base_year
from cumulative
group by scenario, country_code, base_year, year
order by scenario, year
