select
    multipliers.variant,
    multipliers.life_table_variant,
    people.place_type,
    people.place_code,
    people.component,
    people.year,
    people.nations,
    {{ times('coalesce(housed.people, people.people)', 'multipliers.multipliers') }} as people
from {{ ref('int_places__people') }} as people
inner join {{ ref('int_projection__multipliers') }} as multipliers
    on {{ multiplies('multipliers', 'people') }}
left join {{ ref('int_places__housing') }} as housed
    on
        multipliers.variant = housed.variant and people.component = housed.component
        and {{ is_housed('people', 'housed') }}
