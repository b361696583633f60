with years as (
    select
        *,
        min(year) over (partition by scenario) as base_year,
        lag(population) over (partition by scenario order by year) as last_population
    from {{ ref('national_summary') }}
)

select * from years
where
    year > base_year
    and {{ differs('population', 'last_population + births - deaths + net_migration') }}
