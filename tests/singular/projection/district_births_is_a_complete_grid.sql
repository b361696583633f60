{{ projection_grid_faults(
    ref('district_births'), ref('int_projection__extents'), 'area_code', 'births'
) }}
