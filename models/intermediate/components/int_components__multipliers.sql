with runs as (
    select * from {{ ref('int_projection__runs') }}
    where base_variant = 'updated'
),

-- Deaths for each person alive at the end of the year, in our own national runs.
mortality as (
    select
        nation,
        base_year,
        scenario,
        year,
        {{ by_cell('deaths / nullif(population, 0)') }} as rates
    from {{ ref('int_projection__own_runs') }}
    where year <= (select max(runs.last_year) from runs)
    group by all
),

multipliers as (
    select * from {{ ref('int_projection__multipliers') }}
    where base_variant = 'updated'
)

select
    runs.variant,
    runs.country_code,
    people.year,
    starts.multipliers as start_people,
    people.multipliers as people,
    births.multipliers as births,
    list_transform(
        people.multipliers,
        {{ numbered('amount') }} amount  -- noqa: RF02
        * coalesce(own.rates[nth] / nullif(principal.rates[nth], 0), 1)  -- noqa: RF02
    ) as deaths
from runs
inner join multipliers as people
    on
        runs.variant = people.variant and runs.country_code = people.country_code
        and runs.jump_off < people.year and people.component = 'population'
inner join multipliers as starts
    on
        runs.variant = starts.variant and runs.country_code = starts.country_code
        and people.year = starts.year + 1 and starts.component = 'population'
inner join multipliers as births
    on
        runs.variant = births.variant and runs.country_code = births.country_code
        and people.year = births.year and births.component = 'births'
left join mortality as own
    on
        runs.nation = own.nation and runs.base_year = own.base_year
        and runs.run = own.scenario and people.year = own.year
left join mortality as principal
    on
        runs.nation = principal.nation and runs.base_year = principal.base_year
        and people.year = principal.year and principal.scenario = 'ppp'
