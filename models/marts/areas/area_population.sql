{{ apply_variants(ref('int_area__base'), 'area_code', 'population', has_parts=true) }}
