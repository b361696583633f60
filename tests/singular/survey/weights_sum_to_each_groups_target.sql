with weighted as (
    select
        population,
        year,
        age_from as age,
        sex,
        ethnic_group as ethnicity,
        sum(weight) as weight
    from {{ published_weights() }} as weights
    group by all
)

select
    population,
    year,
    age,
    sex,
    ethnicity,
    diagnostics.target,
    weighted.weight
from {{ ref('weight_diagnostics') }} as diagnostics
full join weighted using (population, year, age, sex, ethnicity)
where
    {{ differs('coalesce(weighted.weight, 0)', 'diagnostics.target') }}
    or {{ differs('diagnostics.achieved', 'diagnostics.target') }}
