-- Each cohort takes the national projection's step. Age 0 may follow the births nowcast instead.
with totals as materialized (
    select
        {{ country_of('area_code') }} as country_code,
        sex,
        least(age, 90) as age,
        year,
        sum(population) as people
    from ({{ district_cells("base.base_variant = 'updated'") }})
    group by 1, 2, 3, 4
),

controlled as (
    select distinct
        {{ country_of('area_code') }} as country_code,
        year
    from {{ ref('int_updated__forecast') }}
    where is_controlled and age = 0
),

national_steps as (
    select
        country_code,
        base_year,
        sex,
        least(age + ahead, 90) as age,
        year + ahead as year,
        sum(people) filter (where ahead = 1) as at_start,
        sum(people) filter (where ahead = 0) as at_end
    from {{ ref('int_updated__national') }}
    cross join unnest([0, 1]) as steps (ahead)
    group by 1, 2, 3, 4, 5
),

newest as (
    select * from national_steps
    where at_start is not null and at_end is not null
    qualify base_year = max(base_year) over (partition by country_code, year)
),

cohorts as (
    select
        country_code,
        sex,
        least(age + 1, 90) as age,
        year + 1 as year,
        sum(people) as cohort
    from totals
    group by 1, 2, 3, 4
),

checked as (
    select
        cohorts.*,
        totals.people,
        if(
            newest.at_end >= newest.at_start,
            cohorts.cohort + newest.at_end - newest.at_start,
            cohorts.cohort * newest.at_end / newest.at_start
        ) as control
    from cohorts
    inner join controlled using (country_code, year)
    left join newest using (country_code, sex, age, year)
    left join totals using (country_code, sex, age, year)
)

select * from checked
where {{ differs('people', 'control') }}
