select
    people.variant,
    people.place_type,
    people.place_code,
    weights.measure,
    weights.kind,
    weights.activity_type,
    component,
    year,
    people.district_code,
    people.population,
    people.is_index,
    {{ weighted_sums('people', 'weights') }}
from {{ ref('int_measures__people') }} as people
inner join {{ ref('int_measures__weights') }} as weights using (life_table_variant, component, year)
anti join {{ ref('int_measures__curves') }} as own
    on
        people.place_type in ('provider', 'served') and people.place_code = own.provider_code
        and weights.measure = own.measure
where people.is_english or weights.kind <> 'activity'
