{{ projection_grid_faults(
    ref('district_births'), ref('int_projection__coverage'), 'area_code', 'births'
) }}
