select * from ({{ sum_larger_places(
    ref('int_projection__district_base'),
    ref('int_places__parts'),
    ['base_variant', 'component', 'year']
) }})
order by place_code
