{{ apply_variants(ref('int_catchment__base'), 'provider_code', 'births', has_parts=true) }}
