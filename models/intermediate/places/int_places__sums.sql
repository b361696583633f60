select * from ({{ sum_larger_places(
    ref('int_projection__district_base'),
    ref('int_places__parts'),
    ['base_variant', 'component', 'year']
) }})
where place_type <> 'served' or component <> 'households'
order by place_code
