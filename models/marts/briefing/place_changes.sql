{% set totals = ref('int_measures__totals') %}
{% set unadjusted = 'earlier.adjusted * later.unadjusted / nullif(earlier.unadjusted, 0)' %}
{% set resized = 'earlier.adjusted * later.population / nullif(earlier.population, 0)' %}

select
    variant,
    place_type,
    place_code,
    measure,
    earlier.year as start_year,
    later.year,
    earlier.adjusted as base,
    {{ resized }} - earlier.adjusted as from_size,
    {{ unadjusted }} - {{ resized }} as from_age_structure,
    later.adjusted - {{ unadjusted }} as from_health,
    later.adjusted as value,
    later.is_index
from {{ totals }} as earlier
inner join {{ totals }} as later using (variant, place_type, place_code, measure)
where earlier.year <= later.year
