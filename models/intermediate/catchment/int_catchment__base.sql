{{ place_base(ref('int_catchment__shares_by_age'), 'provider_code', ['sex', 'age']) }}
