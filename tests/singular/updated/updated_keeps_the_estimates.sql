-- Up to the jump-off, in `updated` and in every variant that stands on it.
with estimates as (
    select
        runs.variant,
        estimates.*
    from {{ ref('population_estimates') }} as estimates
    inner join {{ ref('int_updated__districts') }} as districts
        on estimates.area_code = districts.area_code
    inner join {{ ref('int_projection__runs') }} as runs
        on districts.country_code = runs.country_code
    where runs.base_variant = 'updated' and estimates.year between runs.first_year and runs.jump_off
),

shown as (
    select
        variant,
        area_code,
        sex,
        least(age, 90) as age,
        year,
        sum(population) as population
    from {{ ref('district_population') }}
    where
        variant in (
            select runs.variant from {{ ref('int_projection__runs') }} as runs
            where runs.base_variant = 'updated'
        )
        and year <= (select max(nations.jump_off) from {{ ref('int_updated__nations') }} as nations)
    group by 1, 2, 3, 4, 5
)

select
    estimates.*,
    shown.population as shown
from estimates
left join shown on estimates.variant = shown.variant and {{ same_cell('estimates', 'shown') }}
where {{ differs('shown.population', 'estimates.population') }}
