{{ projection_grid_faults(
    ref('area_population'), ref('area_members'), 'area_code', 'population', 'district_code'
) }}
