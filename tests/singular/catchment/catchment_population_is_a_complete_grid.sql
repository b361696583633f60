{{ projection_grid_faults(
    ref('catchment_population'), ref('int_catchment__activity'), 'provider_code', 'population'
) }}
