{{ projection_grid_faults(
    ref('catchment_births'), ref('int_catchment__activity'), 'provider_code', 'births'
) }}
