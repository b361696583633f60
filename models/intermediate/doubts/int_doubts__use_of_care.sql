with members as (
    select * from {{ ref('int_places__members') }}
    where place_type = 'provider'
),

served as (
    select
        place_code as provider_code,
        year,
        sum(population) as people,
        -- A specialist trust treats a small part of the people wherever it draws from.
        sum(population * population / district_population) / sum(population) < 1 / 8
            as is_specialist
    from members
    group by all
    having people > 0
),

rates as (
    select
        provider_code,
        bases.measure,
        bases.base_year,
        served.people,
        served.is_specialist,
        1000 * bases.base / served.people as rate
    from {{ ref('int_hospital__bases') }} as bases
    inner join served using (provider_code)
    where bases.measure in ('beds_occupied', 'admissions')
    qualify row_number() over (
        partition by provider_code, bases.measure order by abs(served.year - bases.base_year)
    ) = 1
),

nation as (
    select
        year,
        sum(people) as people
    from {{ ref('int_cohort__principal') }}
    where country_code = {{ england() }} and measure = 'population'
    group by year
),

england as (
    select
        published.measure,
        first(
            1000 * published.value / nation.people
            order by published.year desc, abs(nation.year - published.year) asc
        ) as rate
    from {{ ref('int_hospital__published') }} as published
    cross join nation
    where published.provider_code is null
    group by published.measure
)

select
    rates.*,
    coalesce(england.rate, median(rates.rate) over (partition by rates.measure)) as usual_rate,
    -- A specialist's beds follow its specialty, and its patients come back more often.
    case
        when not rates.is_specialist then {{ far_apart('rates.rate', 'usual_rate', 2, 0) }}
        else rates.measure = 'admissions' and {{ far_apart('rates.rate', 'usual_rate', 2.5, 0) }}
    end as is_odd
from rates
left join england on rates.measure = england.measure
