{{ projection_grid_faults(
    ref('district_population'), ref('int_projection__extents'), 'area_code', 'population'
) }}
