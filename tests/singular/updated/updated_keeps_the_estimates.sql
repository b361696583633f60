{% set jump_off = '(select max(jump_off) from ' ~ ref('int_updated__nations') ~ ')' %}

with estimates as (
    select estimates.*
    from {{ ref('population_estimates') }} as estimates
    inner join {{ ref('int_updated__districts') }} as districts
        on estimates.area_code = districts.area_code
    where estimates.year between districts.first_year and districts.jump_off
),

shown as (
    select
        area_code,
        sex,
        least(age, 90) as age,
        year,
        sum(population) as population
    from ({{ district_cells("base.base_variant = 'updated' and base.year <= " ~ jump_off) }})
    group by 1, 2, 3, 4
)

select
    estimates.*,
    shown.population as shown
from estimates
left join shown on {{ same_cell('estimates', 'shown') }}
where {{ differs('shown.population', 'estimates.population') }}
