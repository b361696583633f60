with projected as (
    select principal.*
    from {{ ref('int_cohort__principal') }} as principal
    inner join {{ ref('countries') }} as countries
        on principal.country_code = countries.country_code
    where principal.measure = 'population'
    -- The UK's own projection serves alone, and never beside its nations'.
    qualify
        countries.is_single
        or (
            not bool_or(countries.is_single) over ()
            and principal.country_code = min(principal.country_code) over ()
        )
),

estimated as (
    select
        years.country_code,
        estimates.sex,
        estimates.age,
        estimates.year,
        sum(estimates.population) as people
    from {{ ref('int_estimates__people') }} as estimates
    inner join {{ ref('int_estimates__years') }} as years
        on
            {{ country_of('estimates.area_code') }} = years.country_code
            and estimates.year = years.year
    group by all
),

cells as (
    select
        *,
        true as is_estimate
    from estimated
    union all by name
    select
        country_code,
        sex,
        age,
        year,
        people,
        false as is_estimate
    from projected
),

-- A nation with only one of the two would make the counts leap where they join.
nations as (
    select country_code from cells
    group by country_code
    qualify count(distinct is_estimate) = max(count(distinct is_estimate)) over ()
),

kept as (
    select * from cells
    where country_code in (select nations.country_code from nations)
),

whole_years as (
    select
        year,
        is_estimate
    from kept
    group by year, is_estimate
    having count(distinct country_code) = (select count(*) from nations)
    qualify is_estimate = bool_or(is_estimate) over (partition by year)
)

select
    cells.year,
    cells.sex,
    cells.age,
    cells.is_estimate,
    list_sort(list(cells.country_code)) as country_codes,
    sum(cells.people) as people
from kept as cells
semi join whole_years
    on cells.year = whole_years.year and cells.is_estimate = whole_years.is_estimate
where
    exists (select 1 from {{ ref('stg_respondents') }})
    and not exists (
        select 1 from {{ ref('stg_survey_counts') }} as given
        where given.ethnicity is null
    )
group by all
