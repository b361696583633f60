{{ of_place_type(
    ref('int_measures__growth'),
    'provider',
    'activity_type, year, base, from_size, from_age_structure, from_health, start_year, is_index'
) }}
and activity_type is not null
