{{ apply_variants(ref('int_projection__district_base'), 'area_code', 'population') }}
