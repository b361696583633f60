{{ sum_larger_places(ref('int_projection__district_base'), ['base_variant', 'component', 'year']) }}
order by place_code  -- noqa: RF02
