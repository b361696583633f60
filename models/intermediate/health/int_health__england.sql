with years as (
    select distinct year from {{ ref('int_health__bands') }}
    where provider_code is null
),

principal as (
    select * from {{ ref('int_cohort__principal') }}
    where country_code = {{ england() }} and measure = 'population'
),

nearest as (
    select
        years.year,
        principal.sex,
        principal.age,
        principal.people,
        principal.year = years.year as is_same_year
    from years
    cross join principal
    qualify
        abs(principal.year - years.year)
        = min(abs(principal.year - years.year)) over (partition by years.year)
),

-- The estimates end at 90 and over, which is divided as in the national projection.
oldest as (
    select
        year,
        sex,
        age,
        people / nullif(sum(people) over (partition by year, sex), 0) as share
    from nearest
    where age >= 90
),

districts as (
    select
        1 as preference,
        estimates.area_code,
        estimates.sex,
        coalesce(oldest.age, estimates.age) as age,
        estimates.year,
        estimates.population * coalesce(oldest.share, 1) as population
    from {{ ref('population_estimates') }} as estimates
    left join oldest
        on estimates.age = 90 and estimates.sex = oldest.sex and estimates.year = oldest.year
    where estimates.year in (select years.year from years)
    union all
    select
        2 as preference,
        area_code,
        sex,
        age,
        year,
        people as population
    from {{ ref('int_projection__district_base') }}
    where
        base_variant
        = (select baseline.variant from {{ ref('int_projection__baseline') }} as baseline)
        and measure = 'population' and year in (select years.year from years)
),

english as (
    select * from districts
    where {{ country_of('area_code') }} = {{ england() }}
),

-- A folder may hold only a few districts, and their people did not make England's counts.
whole as (
    select
        english.preference,
        english.year
    from english
    group by english.preference, english.year
    having
        count(distinct english.area_code) >= (
            select count(distinct lookups.area_code) from {{ ref('stg_geography') }} as lookups
            where {{ country_of('lookups.area_code') }} = {{ england() }}
        )
        and sum(english.population) >= 0.8 * (
            select coalesce(sum(nearest.people), 0) from nearest
            where nearest.year = english.year
        )
),

candidates as (
    select
        english.preference,
        english.year,
        english.sex,
        english.age,
        sum(english.population) as population
    from english
    inner join whole on english.preference = whole.preference and english.year = whole.year
    group by all
    union all
    select
        3 as preference,
        year,
        sex,
        age,
        people as population
    from nearest
    where is_same_year
)

select
    year,
    sex,
    age,
    population,
    ['estimates', 'baseline', 'npp'][preference] as population_source
from candidates
qualify preference = min(preference) over (partition by year)
