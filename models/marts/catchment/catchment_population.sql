{{ apply_variants(ref('int_catchment__base'), 'provider_code', 'population', has_parts=true) }}
