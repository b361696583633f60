{{ projection_grid_faults(
    ref('district_population'), ref('int_projection__coverage'), 'area_code', 'population'
) }}
