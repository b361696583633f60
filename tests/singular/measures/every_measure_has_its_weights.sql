with expected as (
    select distinct
        curves.measure,
        multipliers.life_table_variant,
        multipliers.year
    from {{ ref('int_measures__curves') }} as curves
    cross join {{ ref('int_projection__multipliers') }} as multipliers
    where curves.provider_code is null
)

select
    measure,
    life_table_variant,
    year
from expected
full join {{ ref('int_measures__weights') }} as actual using (measure, life_table_variant, year)
where
    {{ is_not_a_grid('actual.weights', 'actual.component') }}
    {% for point in ['low', 'median', 'high'] %}
        or (
            actual.at_{{ point }}_h is not null
            and {{ is_not_a_grid('actual.at_' ~ point ~ '_h', 'actual.component') }}
        )
    {% endfor %}
