with infants as (
    select
        people.area_code,
        districts.country_code,
        people.year,
        sum(people.population) as infants
    from {{ ref('int_updated__population') }} as people
    inner join {{ ref('int_updated__districts') }} as districts
        on people.area_code = districts.area_code
    where people.age = 0 and people.year > districts.first_year
    group by all
),

published as (
    select
        births.area_code,
        births.age,
        births.year,
        coalesce(births.people / nullif(aged_0.people, 0), 0) as births_per_infant
    from {{ ref('stg_snpp') }} as births
    inner join {{ ref('int_snpp__baseline') }} as chosen
        on births.variant = chosen.published_variant
    inner join (
        select
            area_code,
            year,
            sum(people) as people
        from {{ ref('int_updated__published') }}
        where age = 0
        group by all
    ) as aged_0 on births.area_code = aged_0.area_code and births.year = aged_0.year
    where births.measure = 'births'
),

national as (
    select
        births.country_code,
        births.age,
        births.year,
        births.people / sum(people.people) filter (where people.age > 0) as fertility,
        sum(births.people) over (partition by births.country_code, births.year)
        / sum(people.people) filter (where people.age = 0) as births_per_infant
    from {{ ref('int_cohort__principal') }} as births
    inner join {{ ref('int_updated__national') }} as people
        on
            births.country_code = people.country_code and births.base_year = people.base_year
            and births.year = people.year
    where
        births.measure = 'births'
        and (people.age = 0 or (people.sex = 'female' and people.age = births.age))
    group by births.country_code, births.age, births.year, births.people
),

-- With no published births, a district's mothers have the nation's fertility by age.
unpublished as (
    select
        women.area_code,
        women.age,
        women.year,
        coalesce(
            national.births_per_infant * women.population * national.fertility
            / nullif(sum(women.population * national.fertility) over by_district, 0),
            0
        ) as births_per_infant
    from {{ ref('int_updated__population') }} as women
    inner join national
        on
            {{ country_of('women.area_code') }} = national.country_code
            and women.age = national.age and women.year = national.year
    where
        women.sex = 'female'
        and women.area_code not in (select published.area_code from published)
    window by_district as (partition by women.area_code, women.year)
),

patterns as (
    select * from published
    union all
    select * from unpublished
)

select
    patterns.area_code,
    patterns.age,
    patterns.year,
    infants.infants * patterns.births_per_infant as births
from infants
inner join patterns on infants.area_code = patterns.area_code and infants.year = patterns.year
