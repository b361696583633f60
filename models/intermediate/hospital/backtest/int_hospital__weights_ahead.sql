select
    curve,
    years_of_health as horizon,
    fixed_weights,
    weights
from {{ ref('int_hospital__weights') }}
where years_of_health >= 0
qualify life_table_variant = first(life_table_variant order by life_table_variant <> 'ppp') over ()
