with sheets as (
    select * from {{ ref('stg_npp_sheets') }}
    where npp_variant = 'ppp'
),

-- Mortality is by age at the start of the year, so the cell of 100+ takes in all from 99.
chances as (
    select
        mortality.nation,
        mortality.base_year,
        mortality.year,
        mortality.sex,
        least(mortality.age + 1, 100) as end_age,
        coalesce(
            sum(mortality.value * people.value) / nullif(sum(people.value), 0),
            min(mortality.value)
        ) / 100000 as qx
    from sheets as mortality
    left join sheets as people
        on
            mortality.nation = people.nation and mortality.base_year = people.base_year
            and mortality.sex = people.sex and mortality.age = people.age
            and mortality.year = people.year + 1 and people.measure = 'population'
    where mortality.measure = 'mortality'
    group by all
)

select
    countries.country_code,
    chances.year,
    {{ by_cell('chances.qx / greatest(1 - chances.qx, 0.01)', cell('chances.end_age')) }} as rates
from chances
inner join {{ ref('countries') }} as countries on chances.nation = countries.nation
group by countries.country_code, chances.year, chances.base_year
qualify
    chances.base_year
    = max(chances.base_year) over (partition by countries.country_code, chances.year)
