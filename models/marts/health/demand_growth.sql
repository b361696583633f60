{% set totals %}(
    select totals.*, settings.start_year
    from {{ ref('int_measures__totals') }} as totals
    cross join {{ ref('int_health__settings') }} as settings
    where totals.activity_type is not null
){% endset %}

{{ of_place_type(
    '(' ~ growth_of(totals, 'unadjusted') ~ ')',
    'provider',
    'activity_type, year, base, from_size, from_age_structure, from_health, start_year, is_index'
) }}
