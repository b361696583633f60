{{ projection_grid_faults(
    ref('catchment_births'), ref('catchment_shares'), 'provider_code', 'births'
) }}
