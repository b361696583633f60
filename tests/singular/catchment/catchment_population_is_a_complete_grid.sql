{{ projection_grid_faults(
    ref('catchment_population'), ref('catchment_shares'), 'provider_code', 'population'
) }}
