with parts as (
    select own.* from {{ ref('int_places__parts') }} as own
    semi join {{ ref('int_components__shares') }} using (place_type, place_code)
)

select sums.* from ({{ sum_places(
    ref('int_vital__deaths'), 'parts', ['base_variant', 'component', 'year'], ['people']
) }}) as sums
semi join {{ ref('int_updated__nations') }} as updated
    on sums.country_code = updated.country_code and sums.year > updated.jump_off
order by sums.place_code
