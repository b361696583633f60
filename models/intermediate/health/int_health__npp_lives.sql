with mortality as (
    select * from {{ ref('stg_npp_sheets') }}
    where
        nation = 'en' and measure = 'mortality' and year <= base_year + 51
        and {{ wants_health() }}
),

editions as (
    select distinct
        base_year,
        npp_variant
    from mortality
    where age = 0
),

-- One run stands for each life table: the one that departs least from the principal.
runs as (
    select
        tables.life_table_variant,
        editions.base_year,
        editions.npp_variant,
        coalesce(scenarios.mortality_scale, 1) as scale,
        coalesce(scenarios.from_year, 0) as from_year
    from {{ ref('int_cohort__life_tables') }} as tables
    left join {{ ref('stg_scenarios') }} as scenarios
        on tables.is_scenario and tables.run = scenarios.scenario
    inner join editions
        on editions.npp_variant = case when tables.is_scenario then 'ppp' else tables.run end
    where tables.life_table_variant <> 'ppp' or (tables.run = 'ppp' and not tables.is_scenario)
    qualify row_number() over (
        partition by tables.life_table_variant, editions.base_year
        order by length(replace(editions.npp_variant, 'p', '')), editions.npp_variant
    ) = 1
),

-- A rate is by age at the start of a mid-year period, and -1 is birth. A band's fills its ages.
rates as (
    select
        runs.life_table_variant,
        runs.base_year,
        mortality.sex,
        mortality.year as period,
        least(
            mortality.value / 100000
            * case when mortality.year >= runs.from_year then runs.scale else 1 end,
            1
        ) as qx,
        unnest(range(mortality.age, lead(mortality.age, 1, 126) over by_age)) as start_age
    from runs
    inner join mortality
        on runs.base_year = mortality.base_year and runs.npp_variant = mortality.npp_variant
    window by_age as (
        partition by runs.life_table_variant, runs.base_year, mortality.sex, mortality.year
        order by mortality.age
    )
),

-- Those who survive a period are, on average, half way through their next age.
lived as (
    select
        life_table_variant,
        base_year,
        sex,
        period,
        cast(start_age + 1 as integer) as age,
        product(1 - qx) over (
            partition by life_table_variant, base_year, sex, period order by start_age
        ) as years_lived
    from rates
),

periods as (
    select
        life_table_variant,
        base_year,
        sex,
        period,
        age,
        sum(years_lived) over (by_age rows between current row and unbounded following)
            as years_left,
        case when age = 0 then 1 else (years_lived + lag(years_lived) over by_age) / 2 end
            as survivors
    from lived
    window by_age as (partition by life_table_variant, base_year, sex, period order by age)
)

-- A calendar year spans two periods. The base year has only its second.
select
    periods.base_year,
    periods.life_table_variant,
    periods.sex,
    periods.age,
    cast(periods.period - halves.years_back as integer) as year,
    avg(coalesce(periods.years_left / nullif(periods.survivors, 0), 0)) as ex
from periods
cross join (values (0), (1)) as halves (years_back)
where periods.age <= 100 and periods.period - halves.years_back <= periods.base_year + 50
group by all
